import { readFingerprint, Untrusted } from '../electron/services/http/tls';
import { controllerOrigin } from '../electron/services/isy/address';
import { IsyClient } from '../electron/services/isy/client';
import { Failure } from '../shared/basics/result';

export interface ControllerOptions {
  url: string;
  slot: number;
  user: string;
  trust?: string;
  legacyTls?: boolean;
  manualSequence?: boolean;
}

/** Runs `work` with a client that Ctrl+C cancels, so that it can still say how far it got. */
export async function withController<T>(
  options: ControllerOptions,
  work: (client: IsyClient) => Promise<T>,
): Promise<T> {
  const { user, trust, legacyTls, manualSequence } = options;
  const url = controllerOrigin(options.url);
  if (trust !== undefined && !url.startsWith('https:'))
    throw new Failure('bad-request', `--trust needs an https address, not ${url}.`);
  const pin = trust === undefined ? undefined : readFingerprint(trust);
  const password = process.env.ISY_PASSWORD ?? (await askPassword(`Password for ${user} at ${url}:`));

  const cancelling = new AbortController();
  process.once('SIGINT', () => cancelling.abort());
  return work(new IsyClient({ url, user, password, pin, legacyTls, manualSequence }, cancelling.signal)).catch(
    (error: unknown) => {
      if (!(error instanceof Untrusted)) throw error;
      const advice = `If that is your controller's, run again with --trust ${error.certificate.sha256.replaceAll(':', '').toLowerCase()}`;
      throw new Failure('untrusted', `${error.message} ${advice}`);
    },
  );
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

async function askPassword(message: string): Promise<string> {
  if (!process.stdin.isTTY) {
    throw new Failure('bad-request', 'No password: set ISY_PASSWORD, or run in a terminal to be asked for it.');
  }
  const { default: prompt } = await import('@inquirer/password');
  return prompt({ message }, { output: process.stderr }).catch(() => {
    throw new Failure('bad-request', 'No password was given.');
  });
}
