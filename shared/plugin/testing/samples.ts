import { checkProfile } from '../../checks/check-profile';
import { codeRules } from '../../checks/code-rules';
import { EDITORS, NLS, NODEDEFS } from '../../testing/profiles';
import { pluginOf } from './plugins';

export const pumpXml = (id = 'pump', statuses = '') => `<nodeDef id="${id}" nls="P">
  <sts><st id="ST" editor="MODE"/><st id="GV1" editor="HEAT"/>${statuses}</sts>
  <cmds>
    <sends><cmd id="DON"/></sends>
    <accepts><cmd id="QUERY"/><cmd id="WARM"><p id="TO" editor="HEAT"/></cmd></accepts>
  </cmds>
</nodeDef>`;

export const PROFILE = {
  [NODEDEFS]: `<nodeDefs>${pumpXml()}</nodeDefs>`,
  [EDITORS]: `<editors>
    <editor id="MODE"><range uom="25" subset="0-2" nls="IX"/></editor>
    <editor id="HEAT"><range uom="17" min="40" max="104"/></editor>
  </editors>`,
  [NLS]: 'ST-P-ST-NAME = Mode\nST-P-GV1-NAME = Water\nCMD-P-WARM-NAME = Warm Up\n',
};

export const PYTHON = `import udi_interface

class Pump(udi_interface.Node):
    id = 'pump'
    drivers = [{'driver': 'ST', 'value': 0, 'uom': 25}, {'driver': 'GV1', 'value': 0, 'uom': 17}]

    def warm(self, command):
        to = command['query'].get('TO.uom17')
        self.setDriver('ST', 2 if to else 0)
        self.reportCmd('DON')

    def query(self, command=None):
        self.reportDrivers()

    commands = {'QUERY': query, 'WARM': warm}

poly = udi_interface.Interface([])
poly.addNode(Pump(poly, 'hub', 'pump_1', 'Pump'))
`;

export const JAVASCRIPT = `const Polyglot = require('polyinterface-v3');

class Pump extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('pump', poly, primary, address, name);
    this.drivers = { ST: { value: '0', uom: 25 }, GV1: { value: '0', uom: 17 } };
    this.commands = { QUERY: this.query, WARM: this.warm };
  }

  warm(message) {
    const to = message.query['TO.uom17'];
    this.setDriver('ST', to ? 2 : 0);
    this.reportCmd('DON');
  }
}

const poly = new Polyglot.Interface([Pump]);
poly.addNode(new Pump(poly, 'hub', 'pump_1', 'Pump'));
`;

/** Replaces each text by the one after it. */
export function changed(text, ...pairs) {
  for (let at = 0; at < pairs.length; at += 2) {
    if (!text.includes(pairs[at])) throw new Error(`The sample has no ${pairs[at]}`);
    text = text.replace(pairs[at], () => pairs[at + 1]);
  }
  return text;
}

/** The pump's profile with these files. `found` has each problem as its rule and the text that it points at. */
export async function checkPlugin(files) {
  const { profile, facts } = await pluginOf({ ...PROFILE, ...files });
  // Samples use an undefined name for a value that cannot be known.
  const rules = codeRules(facts).filter(({ id }) => id !== 'code-name-undefined');
  const problems = checkProfile(profile, rules);
  const found = problems.map(({ rule, file, start, end }) => `${rule.slice(5)} ${file.text.slice(start, end)}`);
  return { profile, facts, problems, found };
}
