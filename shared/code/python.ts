import { literal, type CodeModel, type CodeParameter } from './code-model';

const CONVERTERS = { whole: 'whole', decimal: 'float', text: 'str' };

const HELPERS = `def whole(text):
    return int(float(text))


def parameter(command, name, convert):
    """The value of a parameter, or None if it was left out. A named one arrives as NAME.uom51."""
    if name == "":
        value = command.get("value")
    else:
        query = command.get("query") or {}
        value = next((text for key, text in query.items() if key.rsplit(".uom", 1)[0] == name), None)
    return None if value is None else convert(value)`;

const unpack = ({ id, name, type, remark }: CodeParameter): string =>
  `        ${name.toLowerCase()} = parameter(command, ${literal(id)}, ${CONVERTERS[type]})  # ${remark}`;

/** The class for udi_interface. */
export function pythonClass({ id, className, constants, drivers, handlers, sends }: CodeModel): string {
  const methodOf = (name: string): string => `cmd_${name.toLowerCase()}`;
  const members = [
    `    id = ${literal(id)}`,
    [
      '    drivers = [',
      ...drivers.map(
        ({ id, label, uom, value }) =>
          `        {"driver": ${literal(id)}, "value": ${value}, "uom": ${uom}, "name": ${literal(label)}},`,
      ),
      '    ]',
    ].join('\n'),
    sends.map((sent) => `    # To send: self.reportCmd(${literal(sent)})`).join('\n'),
    ...handlers.map(({ id, name, label, parameters }) =>
      [
        `    def ${methodOf(name)}(self, command):  # ${label}`,
        ...parameters.map(unpack),
        id === 'QUERY' ? '        self.reportDrivers()' : '        LOGGER.info("%s: %s", self.address, command)',
      ].join('\n'),
    ),
    ['    commands = {', ...handlers.map(({ id, name }) => `        ${literal(id)}: ${methodOf(name)},`), '    }'].join(
      '\n',
    ),
  ];
  const head = [
    'import udi_interface',
    'LOGGER = udi_interface.LOGGER',
    ...constants.map((group) => group.map(({ name, value }) => `${name} = ${value}`).join('\n')),
  ];
  const helpers = handlers.some(({ parameters }) => parameters.length > 0) ? [HELPERS] : [];
  return `${[head.join('\n\n'), ...helpers, `class ${className}(udi_interface.Node):\n${members.filter(Boolean).join('\n\n')}`].join('\n\n\n')}\n`;
}
