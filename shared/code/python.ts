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
  whole: ', whole',
  decimal: ', number',
  text: ', str',
  notification: ', notification',
  unknown: '',
};

/** ruff dislikes a list or dict on a class, which is where udi_interface looks for them. */
const SHARED_ON_PURPOSE = '  # noqa: RUF012';

const HELPERS = [
  [
    'whole',
    `def whole(text):
    return int(float(text))`,
  ],
  [
    'decimal',
    `def number(text):
    value = float(text)
    return int(value) if value.is_integer() else value`,
  ],
  [
    'notification',
    `def notification(value):
    """The subject and body of a full notification, which arrives as an object."""
    if not isinstance(value, dict):
        return {"subject": "", "body": str(value)}
    formatted = (value.get("notification") or {}).get("formatted") or {}
    return {"subject": formatted.get("subject") or "", "body": formatted.get("body") or ""}`,
  ],
  [
    'parameter',
    `def received(command, name):
    """The value and unit of a parameter as they came. A named one arrives as NAME.uom51."""
    command = command or {}
    if name == "":
        return command.get("value"), command.get("uom")
    for key, value in (command.get("query") or {}).items():
        if key == name:
            return value, None
        stem, _, uom = key.rpartition(".uom")
        if stem == name:
            return value, uom
    return None, None


def parameter(command, name, convert=lambda value: value):
    """The value of a parameter, or None if it was left out."""
    value, _ = received(command, name)
    return None if value is None else convert(value)`,
  ],
  [
    'unit',
    `def unit(command, name):
    """The unit that the user chose for a parameter, or None if it was left out."""
    _, uom = received(command, name)
    return int(uom) if uom else None`,
  ],
] as const;

const unpack = ({ id, name, unitName, type, remark }: CodeParameter): string[] => [
  `        ${name.toLowerCase()} = parameter(command, ${literal(id)}${CONVERTERS[type]})  # ${remark}`,
  ...(unitName ? [`        ${unitName.toLowerCase()} = unit(command, ${literal(id)})`] : []),
];

const methodOf = ({ id, name }: Handler): string => (id === QUERY ? 'query' : `cmd_${name.toLowerCase()}`);

const setDriver = (status: string, value: string | number, uom?: string | number): string =>
  `self.setDriver(${literal(status)}, ${value}${uom === undefined ? '' : `, uom=${uom}`})`;

function switchTo({ value, step, uom }: Switching): string {
  if (step === undefined) return setDriver('ST', value, uom);
  const [bound, change] = step > 0 ? ['min', `+ ${step}`] : ['max', `- ${-step}`];
  return setDriver('ST', `${bound}(int(float(self.getDriver("ST"))) ${change}, ${value})`, uom);
}

function effects(handler: Handler): string[] {
  const [level, switching] = [levelOf(handler), handler.switching && switchTo(handler.switching)];
  const settings = handler.parameters.flatMap((parameter) => {
    const { name, unitName, sets } = parameter;
    if (!sets) return [];
    const uom = sets.needsUnit ? (unitName?.toLowerCase() ?? sets.uom) : undefined;
    return [
      `if ${name.toLowerCase()} is not None:`,
      `    ${setDriver(sets.status, name.toLowerCase(), uom)}`,
      ...(switching && parameter === level ? ['else:', `    ${switching}`] : []),
    ];
  });
  return [...settings, ...(switching && !level ? [switching] : [])].map((line) => `        ${line}`);
}

function method(handler: Handler): string {
  const { id, label, parameters } = handler;
  const values = variablesOf(parameters).join(', ').toLowerCase();
  return [
    ...(id === QUERY ? ['    # Polyglot also calls this directly, without a command.'] : []),
    `    def ${methodOf(handler)}(self, command${id === QUERY ? '=None' : ''}):${label && `  # ${label}`}`,
    ...parameters.flatMap(unpack),
    `        LOGGER.info("%s %s${values && ' %s'}", self.address, ${literal(id)}${values && `, [${values}]`})`,
    ...(id === QUERY ? ['        self.reportDrivers()'] : effects(handler)),
  ].join('\n');
}

/** `isWanted` can leave out what stands above the class, given its code and the name that it defines. */
export function pythonClass(
  model: CodeModel,
  library = 'udi_interface',
  isWanted: (code: string, name: string) => boolean = () => true,
): string {
  const { id, className, constants, drivers, handlers, sends } = model;
  const members = [
    `    id = ${literal(id)}`,
    [
      `    drivers = [${SHARED_ON_PURPOSE}`,
      ...drivers.map(
        ({ id, label, uom, value }) =>
          `        {"driver": ${literal(id)}, "value": ${value}, "uom": ${uom}, "name": ${literal(label)}},`,
      ),
      '    ]',
    ].join('\n'),
    sends.map((sent) => `    # To send: self.reportCmd(${literal(sent)})`).join('\n'),
    ...handlers.map(method),
    [
      `    commands = {${SHARED_ON_PURPOSE}`,
      ...handlers.map((each) => `        ${literal(each.id)}: ${methodOf(each)},`),
      '    }',
    ].join('\n'),
  ];
  const wanted = (blocks: readonly string[]): string[] =>
    blocks.filter((code) => isWanted(code, /^(?:def |import )?(\w+)/.exec(code)![1]!));
  const head = [
    ...wanted([`import ${library}`, `LOGGER = ${library}.LOGGER`]),
    ...constants.map((group) => wanted(group.map(({ name, value }) => `${name} = ${value}`)).join('\n')),
  ];
  const helpers = wanted(neededHelpers(model, HELPERS).flatMap((code) => code.split('\n\n\n')));
  const whole = `class ${className}(${library}.Node):\n${members.filter(Boolean).join('\n\n')}`;
  return `${[head.filter(Boolean).join('\n\n'), ...helpers, whole].filter(Boolean).join('\n\n\n')}\n`;
}
