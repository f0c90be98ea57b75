/** A small plugin, as texts by their paths in its folder. Its cooler cannot be flushed, and its door has no class. */
export const CELLAR_PLUGIN = {
  'server.json': '{ "name": "Cellar", "executable": "cellar.py" }\n',
  'cellar.py': `import udi_interface
from nodes.cooler import Cooler

polyglot = udi_interface.Interface([])
polyglot.addNode(Cooler(polyglot, 'cooler', 'cooler', 'Cooler'))
`,
  'nodes/cooler.py': `import udi_interface


class Cooler(udi_interface.Node):
    id = 'cooler'
    drivers = [
        {'driver': 'ST', 'value': 0, 'uom': 17},
        {'driver': 'GV1', 'value': 0, 'uom': 25},
    ]

    def poll(self, reading):
        self.setDriver('ST', reading.degrees)
        self.setDriver('GV1', reading.mode)
        self.setDriver(reading.extra, 1)

    def chill(self, command):
        self.target = command['query'].get('TO.uom17')
        self.setDriver('GV1', 1)

    commands = {'CHILL': chill}
`,
  'profile/nodedef/nodedefs.xml': `<nodeDefs>
  <nodeDef id="cooler" nls="COOL">
    <sts>
      <st id="ST" editor="TEMP" />
      <st id="GV1" editor="MODE" />
    </sts>
    <cmds>
      <accepts>
        <cmd id="CHILL">
          <p id="TO" editor="TEMP" />
        </cmd>
        <cmd id="FLUSH" />
      </accepts>
    </cmds>
  </nodeDef>
  <nodeDef id="door" nls="DOOR">
    <sts>
      <st id="ST" editor="MODE" />
    </sts>
  </nodeDef>
</nodeDefs>
`,
  'profile/editor/editors.xml': `<editors>
  <editor id="TEMP">
    <range uom="17" min="30" max="70" prec="0" />
  </editor>
  <editor id="MODE">
    <range uom="25" subset="0,1" nls="MODE" />
  </editor>
</editors>
`,
  'profile/nls/en_us.txt': `ND-cooler-NAME = Cooler
ND-door-NAME = Door
ST-COOL-ST-NAME = Temperature
ST-COOL-GV1-NAME = Mode *now* <b>
ST-DOOR-ST-NAME = Fan
CMD-COOL-CHILL-NAME = Chill
CMD-COOL-FLUSH-NAME = Flush
CMDP-TO-NAME = To
MODE-0 = Idle
MODE-1 = Cooling
`,
  'profile/version.txt': '1.0.0\n',
};
