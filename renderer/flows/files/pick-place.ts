import type { Grant } from '../../../shared/host/contract';
import type { PickPurpose } from '../../../shared/host/purposes';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';
import { showPathPicker } from './path-picker';

export async function pickPlace(purpose: PickPurpose, suggestedName?: string): Promise<Grant | undefined> {
  if (host.transport === 'served') return showPathPicker(purpose, suggestedName);
  return (await callOrTell('pickNative', { purpose, suggestedName })) ?? undefined;
}
