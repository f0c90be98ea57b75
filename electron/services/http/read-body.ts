import type { IncomingMessage } from 'node:http';
import { MEGABYTE } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';

/** Collects a request or reply, up to a limit. `what` starts the message for one that passes it. */
export function readBody(message: IncomingMessage, megabytes: number, what: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    message.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= megabytes * MEGABYTE) chunks.push(chunk);
      else reject(new Failure('too-large', `${what} is past the limit of ${megabytes} MB.`));
    });
    message.on('end', () => resolve(Buffer.concat(chunks)));
    message.on('error', reject);
  });
}
