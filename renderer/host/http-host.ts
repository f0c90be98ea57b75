import type { FailureCode, Result } from '../../shared/basics/result';
import type { Host, HostEvent, HostMethod, HostReply, HostRequest } from '../../shared/host/contract';
import { CALL_ROUTE, TOKEN_PARAMETER, type CallLine } from '../../shared/host/http';

const SERVER_GONE: Result<never> = {
  ok: false,
  code: 'unreachable',
  message: 'The designer’s server does not answer. Check that isy-profile is still running.',
};

const STATUS_CODES: Record<number, FailureCode> = { 400: 'bad-request', 403: 'not-allowed', 413: 'too-large' };

/** The Host of the served form. The token stays in the address, so a reload or a copied tab keeps working. */
export function createHttpHost(): Host {
  const { origin, searchParams } = new URL(location.href);
  const headers = { Authorization: `Bearer ${searchParams.get(TOKEN_PARAMETER)}`, 'Content-Type': 'application/json' };
  const listeners = new Set<(event: HostEvent) => void>();

  async function send(method: HostMethod, request: object): Promise<Result<unknown>> {
    const response = await fetch(origin + CALL_ROUTE + method, {
      method: 'POST',
      headers,
      body: JSON.stringify(request),
    });
    if (!response.ok || !response.body) {
      return { ok: false, code: STATUS_CODES[response.status] ?? 'internal', message: await response.text() };
    }
    let result: Result<unknown> = SERVER_GONE;
    for await (const line of readLines(response.body)) {
      if ('result' in line) result = line.result;
      // Queued, so that a listener that throws cannot turn the call into a failure.
      else for (const listener of listeners) queueMicrotask(() => listener(line.event));
    }
    return result;
  }

  return {
    transport: 'served',
    call: <M extends HostMethod>(method: M, request: HostRequest<M>) =>
      send(method, request).catch(() => SERVER_GONE) as Promise<Result<HostReply<M>>>,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

async function* readLines(body: NonNullable<Response['body']>): AsyncGenerator<CallLine> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line) as CallLine;
  }
}
