import { pluginOf } from '../../plugin/testing/plugins';

const NODEDEFS = `<nodeDefs>
  <nodeDef id="pool">
    <sts><st id="ST" editor="_2_0"/><st id="GV1" editor="TEMP"/></sts>
    <cmds><sends/><accepts><cmd id="HEAT"><p id="TO" editor="TEMP"/></cmd></accepts></cmds>
  </nodeDef>
</nodeDefs>`;

const EDITORS = '<editors><editor id="TEMP"><range uom="17" min="0" max="120"/></editor></editors>';

export const PYTHON = `import udi_interface

class Pool(udi_interface.Node):
    id = 'pool'
    drivers = [
        {'driver': 'ST', 'value': 0, 'uom': 2},
        {'driver': 'GV1', 'value': 0, 'uom': 17},  # water
    ]

    def heat(self, command):
        self.setDriver('GV1', command['query'].get('TO.uom17'), uom=17)

    commands = {'HEAT': heat}

if __name__ == '__main__':
    poly = udi_interface.Interface([])
    poly.addNode(Pool(poly, 'a', 'a', 'Pool'))
`;

export const JAVASCRIPT = `const Polyglot = require('polyinterface');

class Pool extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('pool', poly, primary, address, name);
    this.drivers = {
      ST: { value: '0', uom: 2 },
      GV1: { value: '0', uom: 17 }, // water
    };
    this.commands = { HEAT: this.heat };
  }

  heat(message) {
    this.setDriver('GV1', message.query['TO.uom17'], true, false, 17);
  }
}

const poly = new Polyglot.Interface([Pool]);
poly.addNode(new Pool(poly, 'a', 'a', 'Pool'));
`;

export const LANGUAGES = [
  ['Python', PYTHON],
  ['JavaScript', JAVASCRIPT],
];

export const poolTexts = (source, changeXml = (xml) => xml) => {
  const name = source.startsWith('const') ? 'main.js' : 'main.py';
  return {
    'nodedef/n.xml': changeXml(NODEDEFS),
    'editor/e.xml': EDITORS,
    '../server.json': JSON.stringify({ executable: name }),
    [`../${name}`]: source,
  };
};

/** A small plugin whose code agrees with its profile, until a test changes either. */
export async function pool(source, changeXml?) {
  const { profile, facts } = await pluginOf(poolTexts(source, changeXml));
  return { profile, facts, code: { facts, files: profile.files }, node: profile.nodeDefs[0] };
}

export const sourceOf = ({ files }) => files.find(({ path }) => path.startsWith('../main')).text;
