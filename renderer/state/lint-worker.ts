// The thread in which the page runs the linters.

import ruff from '@astral-sh/ruff-wasm-web/ruff_wasm_bg.wasm?url';
import type { LintRequest } from '../../shared/plugin/lint/lint';
import { serveLint } from '../../shared/plugin/lint/server';

const answer = serveLint(async () => {
  const response = await fetch(ruff);
  if (!response.ok) throw new Error('Ruff is missing.');
  return response.arrayBuffer();
});

self.onmessage = ({ data }: MessageEvent<LintRequest>) => void answer(data).then((reply) => self.postMessage(reply));
