import { fetchAs, startIsy } from '../../testing/servers';

export const THERMOSTAT = {
  'editor/editors.xml': `<editors>
    <editor id="TEMP"><range uom="4" min="5" max="35" prec="1"/></editor>
    <editor id="MODE"><range uom="25" subset="0,1" nls="MODE"/></editor>
    <editor id="TEXT"><range uom="145"/></editor>
  </editors>`,
  'nls/en_us.txt': 'ND-heat-NAME = Heater\nST-ht-ST-NAME = Temperature\nMODE-0 = Off\nMODE-1 = Warm & dry\n',
  'nodedef/nodedefs.xml': `<nodeDefs><nodeDef id="heat" nls="ht">
    <sts><st id="ST" editor="TEMP"/><st id="GV0" editor="MODE"/><st id="GV1" editor="TEXT"/></sts>
    <cmds>
      <sends><cmd id="DON"/></sends>
      <accepts><cmd id="SET"><p id="" editor="TEMP"/><p id="mode" editor="MODE" optional="T"/></cmd></accepts>
    </cmds>
  </nodeDef></nodeDefs>`,
};

/** A virtual ISY with the node n003_hall, at 21.5 °C, put there as a node server would. */
export async function withThermostat() {
  const isy = await startIsy();
  const get = async (route: string) => (await fetchAs(isy.login, `/rest/${route}`)).text();
  for (const [path, body] of Object.entries(THERMOSTAT))
    await fetchAs(isy.login, `/rest/ns/profile/3/upload/${path}`, { method: 'POST', body });
  await get('ns/3/nodes/n003_hall/add/heat?primary=n003_hall&name=Hall');
  await get('ns/3/nodes/n003_hall/report/status/ST/21.5/4');
  return { isy, get, slot: isy.slots.get(3) };
}
