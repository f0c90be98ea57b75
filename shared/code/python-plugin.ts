import { literal } from './code-model';
import { FIRST_VERSION, type PluginModel, type PluginNode } from './plugin-model';
import { pythonClass } from './python';

/** As ruff sorts imports: numbers by their size, unless they start with a zero. */
function byModule(a: PluginNode, b: PluginNode): number {
  const key = ({ module }: PluginNode): string =>
    module.replace(/\d+/g, (digits) => (digits.startsWith('0') ? `${digits}!` : `1${digits.padStart(30, '0')}`));
  return key(a) < key(b) ? -1 : 1;
}

const importOf = ({ module, model }: PluginNode): string => `from nodes.${module} import ${model.className}`;

const adding = ({ model, address, name }: PluginNode): string =>
  `    polyglot.addNode(${model.className}(polyglot, "${address}", "${address}", ${literal(name)}))`;

const main = ({ name, nodes }: PluginModel): string => `import udi_interface

${[...nodes].sort(byModule).map(importOf).join('\n')}

NAME = ${literal(name)}
VERSION = "${FIRST_VERSION}"
LOGGER = udi_interface.LOGGER


def add_nodes(polyglot):
    """Each takes its parent's address (its own, if it has none), its address and its name."""
${nodes.map(adding).join('\n')}


def main():
    polyglot = udi_interface.Interface([])

    def poll(kind):
        """Runs at the two intervals that server.json gives."""
        if kind == "shortPoll":
            # Read your devices here, and pass on what changed with node.setDriver.
            LOGGER.debug("Short poll")
        else:
            for node in polyglot.nodes():
                node.reportDrivers()

    def stop():
        LOGGER.info("%s stops", NAME)
        polyglot.stop()

    polyglot.start(VERSION)
    polyglot.subscribe(polyglot.POLL, poll)
    polyglot.subscribe(polyglot.STOP, stop)
    polyglot.ready()
    polyglot.updateProfile()
    add_nodes(polyglot)
    polyglot.runForever()


if __name__ == "__main__":
    main()
`;

export const pythonPlugin = (plugin: PluginModel): Record<string, string> => ({
  'main.py': main(plugin),
  'nodes/__init__.py': '',
  ...Object.fromEntries(plugin.nodes.map(({ module, model }) => [`nodes/${module}.py`, pythonClass(model)])),
  'requirements.txt': 'udi_interface>=3.3\n',
  'ruff.toml': "# Marks the plugin's folder, so that ruff takes nodes/ for your own code.\nline-length = 120\n",
  'install.sh': '#!/bin/sh\n# Polyglot runs this on the controller.\npip3 install --user -r requirements.txt\n',
  '.gitignore': '.venv/\n__pycache__/\nlogs/\n*.cert\n*.key\n',
});
