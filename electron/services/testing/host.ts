import { onTestFinished } from 'vitest';
import { createHostService, type HostOptions } from '../host/host-service';
import { scratchFolder } from './scratch';

export function startHost(options: Partial<HostOptions> = {}) {
  const host = createHostService({ home: scratchFolder(), ...options });
  onTestFinished(host.close);
  const events = [];
  const call = (method: string, request: unknown = {}) => host.call(method, request, (event) => events.push(event));
  const value = async (method: string, request?: unknown) => {
    const result = await call(method, request);
    if (!result.ok) throw new Error(result.message);
    return result.value;
  };
  const pick = async (purpose: string, path: string) => (await value('pickPath', { purpose, path })).grant.id;
  return { call, value, pick, events };
}
