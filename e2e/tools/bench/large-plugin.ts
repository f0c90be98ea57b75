const STATUSES = Array.from({ length: 10 }, (_, index) => `GV${index}`);

const poller = (id: string, index: number) => `
    def poll_${index}(self, reply):
        """Takes one reading out of the device's reply, and reports it."""
        try:
            readings = [each for each in reply.get('readings', []) if each['channel'] == ${index}]
            if not readings or self.failures > MOST_FAILURES:
                LOGGER.warning(f'{self.name}: no reading on channel ${index} after {self.failures} tries')
                return None
            # The device counts in tenths.
            value = round(sum(each['value'] for each in readings) / len(readings) / 10, 1)
            self.setDriver('${id}', value, uom=FAHRENHEIT)
        except (KeyError, ValueError) as error:
            self.failures += 1
            LOGGER.error('%s: bad reply %s', self.address, error)
`;

const nodeClass = (number: number) => `from .base import Base, FAHRENHEIT, LOGGER, MOST_FAILURES

class Sensor${number}(Base):
    id = 'sensor${number}'
    drivers = [
${STATUSES.map((id) => `        {'driver': '${id}', 'value': 0, 'uom': FAHRENHEIT},`).join('\n')}
    ]
${[...STATUSES, ...STATUSES].map(poller).join('')}
    def adjust(self, command):
        self.setDriver('GV0', float(command['query'].get('TO.uom17')))

    commands = {'ADJUST': adjust}
`;

const BASE = `import udi_interface

LOGGER = udi_interface.LOGGER
FAHRENHEIT = 17
MOST_FAILURES = 3

class Base(udi_interface.Node):
    failures = 0
`;

const nodeDef = (number: number) => `<nodeDef id="sensor${number}">
<sts>${STATUSES.map((id) => `<st id="${id}" editor="_17_1"/>`).join('')}</sts>
<cmds><accepts><cmd id="ADJUST"><p id="TO" editor="_17_1"/></cmd><cmd id="DON"/></accepts></cmds>
</nodeDef>`;

/** A plugin whose entry point reaches all its code. Each class lacks one handler. */
export function largePlugin(kilobytes: number) {
  const numbers = Array.from({ length: Math.ceil((kilobytes * 1000) / nodeClass(0).length) }, (_, index) => index);
  const lines = (line: (number: number) => string) => numbers.map(line).join('\n');
  const texts = {
    'server.json': '{"executable": "main.py"}',
    'main.py': `import udi_interface
${lines((n) => `from nodes.sensor${n} import Sensor${n}`)}
poly = udi_interface.Interface([])
${lines((n) => `poly.addNode(Sensor${n}(poly, 's${n}', 's${n}', 'Sensor'))`)}
`,
    'nodes/__init__.py': '',
    'nodes/base.py': BASE,
    ...Object.fromEntries(numbers.map((n) => [`nodes/sensor${n}.py`, nodeClass(n)])),
    'profile/nodedef/nodedefs.xml': `<nodeDefs>\n${lines(nodeDef)}\n</nodeDefs>\n`,
  };
  return { texts, classes: numbers.length };
}
