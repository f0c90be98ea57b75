import type { HostMethod, HostReply, HostRequest } from '../../shared/host/contract';
import { host } from '../host/host';
import { notify } from '../ui/notices';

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
