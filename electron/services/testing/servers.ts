import type { IncomingMessage, ServerResponse } from 'node:http';
import { onTestFinished } from 'vitest';
import type { Login } from '../../../shared/host/controller';
import { listen } from '../http/listen';
import { IsyClient, type Connection } from '../isy/client';
import { VirtualIsy, type VirtualIsyOptions } from '../virtual-isy/virtual-isy';

/** A virtual ISY that lasts for the test. */
export async function startIsy(options?: VirtualIsyOptions) {
  const isy = new VirtualIsy(options);
  await isy.listen();
  onTestFinished(() => isy.close());
  return isy;
}

export const virtualIsy = async () => (await startIsy()).login;

/** A client that does not pause between tries. */
export const clientOf = (connection: Connection, signal?: AbortSignal) =>
  new IsyClient({ retryPausesMs: [0, 0, 0], ...connection }, signal);

/** A controller that answers as the test says, and keeps the requests it got. */
export async function scriptedController(answer: (response: ServerResponse, count: number, url: string) => unknown) {
  const requests: IncomingMessage[] = [];
  const server = await listen({ port: 0 }, (request, response) => {
    const count = requests.push(request);
    request.resume().on('end', () => answer(response, count, request.url));
  });
  onTestFinished(server.close);
  return { login: { url: server.origin, user: 'admin', password: 'secret' }, requests, close: server.close };
}

export function fetchAs({ url, user, password }: Login, route: string, init: RequestInit = {}) {
  return fetch(url + route, { ...init, headers: { Authorization: `Basic ${btoa(`${user}:${password}`)}` } });
}

/** A file in a slot, one character a byte. */
export async function download(login: Login, slot: number, path: string) {
  const response = await fetchAs(login, `/rest/profiles/ns/${slot}/download/${path}`);
  return response.ok ? Buffer.from(await response.arrayBuffer()).toString('latin1') : undefined;
}

/** Calls a Host method of the served form, given its printed URL. */
export async function callServed(url: string, method: string, request: object = {}) {
  const response = await fetch(new URL(`/api/${method}`, url), {
    method: 'POST',
    headers: { Authorization: `Bearer ${new URL(url).searchParams.get('token')}` },
    body: JSON.stringify(request),
  });
  return JSON.parse((await response.text()).trim().split('\n').at(-1)!).result;
}
