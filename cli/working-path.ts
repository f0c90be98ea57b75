import { realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** A path from the working folder, with `/`. That folder's own name has no links in it, so neither may `place`. */
export const workingPath = (place: string, inside = ''): string =>
  relative(process.cwd(), join(realpathSync(place), inside))
    .split(sep)
    .join('/');
