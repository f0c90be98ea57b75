import type { Host, HostMethod, HostReply, HostRequest } from '../../shared/host/contract';
import { notify } from '../state/notices';
import { createHttpHost } from './http-host';

export const host: Host = (window as { isyHost?: Host }).isyHost ?? createHttpHost();

/** Calls the host, and on failure tells the user and gives undefined. */
export async function callOrTell<M extends HostMethod>(
  method: M,
  request: HostRequest<M>,
): Promise<HostReply<M> | undefined> {
  const result = await host.call(method, request);
  if (result.ok) return result.value;
  notify(result.message, 'error');
  return undefined;
}
