import { literal, type CodeModel, type CodeParameter } from './code-model';

const HELPER = `// The value of a parameter, or undefined if it was left out. A named one arrives as NAME.uom51.
function parameter(message, name, convert) {
  const named = Object.entries(message.query || {}).find(([key]) => key.replace(/\\.uom\\d+$/, "") === name);
  const value = name === "" ? message.value : named && named[1];
  return value === undefined || value === null ? undefined : convert(value);
}`;

const camelCase = (name: string): string =>
  name.toLowerCase().replace(/_(.?)/g, (_, next: string) => next.toUpperCase());

// Written plainly, __proto__ would set the object's prototype.
const keyOf = (id: string): string =>
  id === '__proto__' ? `[${literal(id)}]` : /^[A-Za-z]\w*$/.test(id) ? id : literal(id);

const unpack = ({ id, name, type, remark }: CodeParameter): string =>
  `      const ${camelCase(name)} = parameter(message, ${literal(id)}, ${type === 'text' ? 'String' : 'Number'}); // ${remark}`;

/** The class for the Node.js interface. */
export function javascriptClass({ id, className, constants, drivers, handlers, sends }: CodeModel): string {
  const methodOf = (name: string): string => camelCase(`ON_${name}`);
  const members = [
    [
      '    constructor(polyInterface, primary, address, name) {',
      '      super(nodeDefId, polyInterface, primary, address, name);',
      '      this.drivers = {',
      ...drivers.map(
        ({ id, label, uom, value }) =>
          `        ${keyOf(id)}: { value: "${value}", uom: ${uom}, name: ${literal(label)} },`,
      ),
      '      };',
      '      this.commands = {',
      ...handlers.map(({ id, name }) => `        ${keyOf(id)}: this.${methodOf(name)},`),
      '      };',
      '    }',
    ].join('\n'),
    sends.map((sent) => `    // To send: this.reportCmd(${literal(sent)})`).join('\n'),
    ...handlers.map(({ id, name, label, parameters }) =>
      [
        `    // ${label}`,
        `    ${methodOf(name)}(message) {`,
        ...parameters.map(unpack),
        id === 'QUERY' ? '      this.reportDrivers();' : '      Polyglot.logger.info("%s: %o", this.address, message);',
        '    }',
      ].join('\n'),
    ),
  ];
  const blocks = [
    '"use strict";',
    `const nodeDefId = ${literal(id)};`,
    ...constants.map((group) => group.map(({ name, value }) => `const ${name} = ${value};`).join('\n')),
    ...(handlers.some(({ parameters }) => parameters.length > 0) ? [HELPER] : []),
    `module.exports = function (Polyglot) {\n  class ${className} extends Polyglot.Node {\n${members.filter(Boolean).join('\n\n')}\n  }`,
    `  ${className}.nodeDefId = nodeDefId;\n  return ${className};\n};`,
  ];
  return `${blocks.join('\n\n')}\n`;
}
