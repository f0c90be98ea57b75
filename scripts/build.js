// node scripts/build.js [--if-stale] [cli] [electron] [renderer]
import { parseArgs } from 'node:util';
import { buildStale } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { TARGETS } from './lib/targets.js';

const { values, positionals } = parseArgs({ options: { 'if-stale': { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown) {
  console.error(`There is no target called ${unknown}: expected ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(2);
}

ensureInstalled();
await buildStale(positionals.length > 0 ? positionals : undefined, { force: !values['if-stale'] });
