import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';

const MAX_HEADER_BYTES = 5;

/** The whole size of the MQTT packet that starts at `start`, or undefined until its header is all there. */
function packetSize(bytes: Buffer, start: number): number | undefined {
  let size = 0;
  for (let index = 1; start + index < bytes.length; index++) {
    const byte = bytes[start + index]!;
    size += (byte & 0x7f) * 128 ** (index - 1);
    if (byte < 0x80 || index === MAX_HEADER_BYTES - 1) return size + index + 1;
  }
  return undefined;
}

/**
 * Stands between a socket and the broker, which would gather a packet of any size and read for as long as there is
 * more. Packets above `maxBytes` are thrown away as they arrive, and the event loop gets a turn after each chunk.
 */
export function packetGate(socket: Socket, maxBytes: number, onTooLarge: (bytes: number) => void): Duplex {
  let header: Buffer = Buffer.alloc(0);
  let left = 0;
  let isKept = true;

  function sift(chunk: Buffer): Buffer {
    const bytes = Buffer.concat([header, chunk]);
    const kept: Buffer[] = [];
    let at = 0;
    while (at < bytes.length) {
      if (left === 0) {
        const size = packetSize(bytes, at);
        if (size === undefined) break;
        [left, isKept] = [size, size <= maxBytes];
        if (!isKept) onTooLarge(size);
      }
      const taken = Math.min(left, bytes.length - at);
      if (isKept) kept.push(bytes.subarray(at, at + taken));
      at += taken;
      left -= taken;
    }
    header = bytes.subarray(at);
    return Buffer.concat(kept);
  }

  const resumeSoon = (): void => void setImmediate(() => socket.resume());
  const gate = new Duplex({
    // The broker never waits to write: its owner watches the socket's backlog instead.
    writableHighWaterMark: 2 ** 30,
    read: resumeSoon,
    writev(chunks, done) {
      if (socket.writable) socket.write(Buffer.concat(chunks.map(({ chunk }) => chunk as Buffer)));
      done();
    },
    destroy(error, done) {
      socket.destroySoon();
      done(error);
    },
  });
  socket.on('data', (chunk: Buffer) => {
    socket.pause();
    const kept = sift(chunk);
    if (kept.length > 0) gate.push(kept);
    else resumeSoon();
  });
  // What the plugin said last is still read after its socket has gone.
  socket.on('error', () => undefined).on('close', () => gate.push(null));
  return gate;
}
