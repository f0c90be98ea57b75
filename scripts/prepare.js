// npm runs this after installing the dependencies, before packing, and when installing from git.
import { buildStale } from './lib/build.js';

await buildStale();
