import { literal } from './code-model';
import { javascriptClass } from './javascript';
import { FIRST_VERSION, type PluginModel, type PluginNode } from './plugin-model';

const importOf = ({ module, model }: PluginNode): string =>
  `const ${model.className} = require("./nodes/${module}.js")(Polyglot);`;

const adding = ({ model, address, name }: PluginNode): string =>
  `  await polyglot.addNode(new ${model.className}(polyglot, "${address}", "${address}", ${literal(name)}));`;

const main = ({ name, nodes }: PluginModel): string => `"use strict";

const Polyglot = require("polyinterface-v3");
${nodes.map(importOf).join('\n')}

const NAME = ${literal(name)};
const { logger } = Polyglot;
const polyglot = new Polyglot.Interface([
${nodes.map(({ model }) => `  ${model.className},`).join('\n')}
]);

// Each takes its parent's address (its own, if it has none), its address and its name.
async function addNodes() {
${nodes.map(adding).join('\n')}
}

polyglot.once("config", () => {
  polyglot.updateProfile();
  addNodes().catch((error) => logger.errorStack(error, "A node could not be added:"));
});

// Runs at the two intervals that server.json gives.
polyglot.on("poll", (isLong) => {
  if (isLong) {
    for (const node of Object.values(polyglot.getNodes())) node.reportDrivers();
  } else {
    // Read your devices here, and pass on what changed with node.setDriver.
    logger.debug("Short poll");
  }
});

polyglot.on("stop", () => {
  logger.info("%s stops", NAME);
  polyglot.stop();
});

polyglot.start();
`;

export const asJson = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;

export const javascriptPlugin = (plugin: PluginModel, slug: string): Record<string, string> => ({
  'main.js': main(plugin),
  ...Object.fromEntries(plugin.nodes.map(({ module, model }) => [`nodes/${module}.js`, javascriptClass(model)])),
  'package.json': asJson({
    name: slug,
    version: FIRST_VERSION,
    description: plugin.name,
    private: true,
    type: 'commonjs',
    main: 'main.js',
    dependencies: { 'polyinterface-v3': '^3.0.20' },
  }),
  'install.sh': '#!/bin/sh\n# Polyglot runs this on the controller.\nnpm install --omit=dev\n',
  '.gitignore': 'node_modules/\nlogs/\n*.cert\n*.key\n',
});
