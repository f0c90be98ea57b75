import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

export function skipBecause({ task, skip }, reason: string) {
  // The closing report of `npm test` reads this.
  task.meta.skipReason = reason;
  skip(reason);
}

/**
 * Polyglot's real interfaces, as `.ci/plugin-libraries/install` leaves them. Skips the test whose context it is given
 * when ISY_PLUGIN_LIBRARIES is not set.
 */
export function pluginLibraries(context) {
  const given = process.env.ISY_PLUGIN_LIBRARIES;
  if (!given) skipBecause(context, 'ISY_PLUGIN_LIBRARIES does not name udi-interface and polyinterface-v3');
  const folder = resolve(given);
  const [python, nodePath] = [join(folder, 'venv/bin/python'), join(folder, 'node_modules')];
  if (!existsSync(python) || !existsSync(nodePath))
    throw new Error(`ISY_PLUGIN_LIBRARIES is ${folder}, which .ci/plugin-libraries/install did not make.`);
  return {
    /** A Python that has udi_interface and ruff. */
    python,
    /** A Python that has the current PyISY; the other has the older one that udi_interface needs. */
    pyisyPython: join(folder, 'pyisy-venv/bin/python'),
    /** For NODE_PATH, so that a plugin finds polyinterface-v3. */
    nodePath,
  };
}
