import {
  levelOf,
  literal,
  neededHelpers,
  QUERY,
  variablesOf,
  type CodeModel,
  type CodeParameter,
  type Handler,
} from './code-model';
import type { Switching } from './effects';

const CONVERTERS = {
  whole: ', Number',
  decimal: ', Number',
  text: ', String',
  notification: ', notification',
  unknown: '',
};

const HELPERS = [
  [
    'notification',
    `// The subject and body of a full notification, which arrives as an object.
function notification(value) {
  if (typeof value !== "object") return { subject: "", body: String(value) };
  const formatted = (value.notification || {}).formatted || {};
  return { subject: formatted.subject || "", body: formatted.body || "" };
}`,
  ],
  [
    'parameter',
    `// The value and unit of a parameter as they came. A named one arrives as NAME.uom51.
function received(message, name) {
  if (name === "") return message;
  for (const [key, value] of Object.entries(message.query || {})) {
    const [stem, uom] = key.split(/\\.uom(\\d+)$/);
    if (stem === name) return { value, uom };
  }
  return {};
}

// The value of a parameter, or undefined if it was left out.
function parameter(message, name, convert = (value) => value) {
  const { value } = received(message, name);
  return value === undefined || value === null ? undefined : convert(value);
}`,
  ],
  [
    'unit',
    `// The unit that the user chose for a parameter, or undefined if it was left out.
function unit(message, name) {
  const { uom } = received(message, name);
  return uom ? Number(uom) : undefined;
}`,
  ],
] as const;

export const camelCase = (name: string): string =>
  name.toLowerCase().replace(/_(.?)/g, (_, next: string) => next.toUpperCase());

// Written plainly, __proto__ would set the object's prototype.
const keyOf = (id: string): string =>
  id === '__proto__' ? `[${literal(id)}]` : /^[A-Za-z]\w*$/.test(id) ? id : literal(id);

const unpack = ({ id, name, unitName, type, remark }: CodeParameter): string[] => [
  `      const ${camelCase(name)} = parameter(message, ${literal(id)}${CONVERTERS[type]}); // ${remark}`,
  ...(unitName ? [`      const ${camelCase(unitName)} = unit(message, ${literal(id)});`] : []),
];

const methodOf = ({ id, name }: Handler): string => (id === QUERY ? 'query' : camelCase(`ON_${name}`));

const setDriver = (status: string, value: string | number, uom?: string | number): string =>
  `this.setDriver(${literal(status)}, ${value}${uom === undefined ? '' : `, true, false, ${uom}`});`;

function switchTo({ value, step, uom }: Switching): string {
  if (step === undefined) return setDriver('ST', value, uom);
  const [bound, change] = step > 0 ? ['min', `+ ${step}`] : ['max', `- ${-step}`];
  return setDriver('ST', `Math.${bound}(Number(this.getDriver("ST").value) ${change}, ${value})`, uom);
}

function effects(handler: Handler): string[] {
  const [level, switching] = [levelOf(handler), handler.switching && switchTo(handler.switching)];
  const settings = handler.parameters.flatMap((parameter) => {
    const { name, unitName, sets } = parameter;
    if (!sets) return [];
    const uom = sets.needsUnit ? (unitName ? camelCase(unitName) : sets.uom) : undefined;
    return [
      `if (${camelCase(name)} !== undefined) ${setDriver(sets.status, camelCase(name), uom)}`,
      ...(switching && parameter === level ? [`else ${switching}`] : []),
    ];
  });
  return [...settings, ...(switching && !level ? [switching] : [])].map((line) => `      ${line}`);
}

function method(handler: Handler): string {
  const { id, label, parameters } = handler;
  const values = variablesOf(parameters).map(camelCase).join(', ');
  return [
    `    // ${label}${id === QUERY ? '. Polyglot also calls this directly, without a message.' : ''}`,
    `    ${methodOf(handler)}(${values && `message${id === QUERY ? ' = {}' : ''}`}) {`,
    ...parameters.flatMap(unpack),
    `      Polyglot.logger.info("%s %s${values && ' %j'}", this.address, ${literal(id)}${values && `, [${values}]`});`,
    ...(id === QUERY ? ['      this.reportDrivers();'] : effects(handler)),
    '    }',
  ].join('\n');
}

/** A file with the class, for both Node.js interfaces. */
export function javascriptClass(model: CodeModel, exporting = 'module.exports ='): string {
  const { above, inside } = partsOf(model);
  return `${['"use strict";', ...above, `${exporting} function (Polyglot) {\n${inside}\n};`].join('\n\n')}\n`;
}

/** The same with all its names kept inside, for a file that holds other code. */
export function javascriptFactory(model: CodeModel, exporting: string): string {
  const { above, inside } = partsOf(model);
  return `${exporting} function (Polyglot) {\n${above.join('\n\n').replace(/^(?=.)/gm, '  ')}\n\n${inside}\n};\n`;
}

function partsOf(model: CodeModel): { above: string[]; inside: string } {
  const { id, className, constants, drivers, handlers, sends } = model;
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
      ...handlers.map((each) => `        ${keyOf(each.id)}: this.${methodOf(each)},`),
      '      };',
      '    }',
    ].join('\n'),
    sends.map((sent) => `    // To send: this.reportCmd(${literal(sent)})`).join('\n'),
    ...handlers.map(method),
  ];
  const above = [
    `const nodeDefId = ${literal(id)};`,
    ...constants.map((group) => group.map(({ name, value }) => `const ${name} = ${value};`).join('\n')),
    ...neededHelpers(model, HELPERS),
  ];
  const whole = `  class ${className} extends Polyglot.Node {\n${members.filter(Boolean).join('\n\n')}\n  }`;
  const names = constants.flat().map(({ name }) => `    ${name},\n`);
  const values =
    names.length > 0
      ? `  // The named values, for other files.\n  ${className}.values = {\n${names.join('')}  };\n`
      : '';
  return { above, inside: `${whole}\n\n${values}  ${className}.nodeDefId = nodeDefId;\n  return ${className};` };
}
