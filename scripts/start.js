import { createRequire } from 'node:module';
import { buildStale } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { cliFile, userFolder } from './lib/project.js';

ensureInstalled();
await buildStale();

// The command line runs in this process, so it gets the arguments and signals and sets the exit code.
process.chdir(userFolder);
createRequire(import.meta.url)(cliFile);
