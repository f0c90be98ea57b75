// The thread in which the page runs Ruff.

import wasm from '@astral-sh/ruff-wasm-web/ruff_wasm_bg.wasm?url';
import { startRuff } from '../../shared/plugin/lint/ruff';
import { replyTo, type RuffReply } from '../../shared/plugin/lint/ruff-client';

const started = fetch(wasm).then(async (response) => {
  if (!response.ok) throw new Error('Its file is missing.');
  return startRuff(new Uint8Array(await response.arrayBuffer()));
});

self.onmessage = ({ data }: MessageEvent<string>) => {
  void started
    .then(
      (check) => replyTo(data, check),
      (error: unknown): RuffReply => ({ failure: String(error) }),
    )
    .then((reply) => self.postMessage(reply));
};
