import { expect, it, vi } from 'vitest';
import { readProfile } from '../../../shared/profile/read-profile';
import { asFiles } from '../testing/samples';
import { setStatus } from './nodes';
import { THERMOSTAT, withThermostat } from './testing/thermostat';

it.each([
  ['ST', '21.5', '4', 'value="215" prec="1" formatted="21.5°C" uom="4"'],
  ['ST', '-0.05', undefined, 'value="-5" prec="2" formatted="-0.05°C" uom="4"'],
  ['ST', '+.50', '17', 'value="50" prec="2" formatted="0.50°F" uom="17"'],
  ['ST', '9007199254740993', '56', 'value="9007199254740993" formatted="9007199254740993" uom="56"'],
  ['ST', 'None', '4', 'value="" formatted="None" uom="4"'],
  ['GV0', '1', '25', 'value="1" formatted="Warm &amp; dry" uom="25"'],
  ['GV1', '<a\u0001>', '145', 'value="" formatted="&lt;a\ufffd&gt;" uom="145"'],
])('sends %s = %j in unit %s as a controller does', async (id, value, uom, attributes) => {
  const { get, slot } = await withThermostat();
  setStatus(slot, 'n003_hall', id, { value, uom });
  for (const route of ['nodes', 'status', 'status/n003_hall', `status/n003_hall/${id}`, `nodes/n003_hall/get/${id}`])
    expect(await get(route)).toContain(`<property id="${id}" ${attributes}/>`);
});

it('formats with the profile being edited', async () => {
  const { get, slot } = await withThermostat();
  setStatus(slot, 'n003_hall', 'GV0', { value: '1', uom: '25' });
  slot.editedProfile = readProfile(asFiles({ ...THERMOSTAT, 'nls/en_us.txt': 'MODE-1 = Cosy' }));
  expect(await get('status')).toContain('formatted="Cosy"');
});

it('describes a node with its family, parent and properties', async () => {
  const { get } = await withThermostat();
  await get('ns/3/nodes/n003_b/add/heat?primary=n003_hall&name=B');
  expect(await get('nodes/n003_b')).toContain('<family instance="3">10</family><parent type="1">n003_hall</parent>');
  expect(await get('nodes/n003_hall')).toContain('</node><properties><property id="ST" value="215" prec="1"');
  expect(await get('nodes/n003_b/get/ST')).toContain('<property id="ST" value=""');
});

it.each([
  ['nodes/n003_hall/cmd/SET/20', { kind: 'command', id: 'SET', values: [['', { value: '20', uom: '4' }]] }],
  ['nodes/n003_hall/cmd/SET?mode=1', { values: [['mode', { value: '1', uom: '25' }]] }],
  ['query/n003_hall', { kind: 'query', address: 'n003_hall' }],
  ['query', { kind: 'query', address: '0' }],
  ['nodes/n003_hall/disable', { kind: 'disable' }],
  ['nodes/n003_hall/change?name=Porch', { kind: 'rename', name: 'Porch' }],
  ['nodes/n003_hall/cmd/FLY', undefined],
  ['nodes/n003_hall/cmd/SET/warm', undefined],
  ['nodes/n003_hall/change?name=', undefined],
  ['nodes/n003_gone/cmd/SET/20', undefined],
  ['status/n003_hall/GV9', undefined],
])('passes %s on to the slot, or refuses it', async (route, call) => {
  const { get, slot } = await withThermostat();
  const onCall = (slot.onCall = vi.fn());
  expect(await get(route)).toContain(`succeeded="${call !== undefined}"`);
  expect(onCall.mock.calls).toMatchObject(call ? [[call]] : []);
});

it('keeps a variable from when it is first set', async () => {
  const { get } = await withThermostat();
  for (const route of ['get/2/7', 'set/2/7/x', 'set/3/7/1', 'set/2/0/1'])
    expect(await get(`vars/${route}`)).toContain('404');
  await get('vars/set/2/7/-12');
  await get('vars/init/2/7/3');
  expect(await get('vars/get/2/7')).toMatch(
    /<var type="2" id="7"><init>3<\/init><prec>0<\/prec><val>-12<\/val><ts>\d{8} /,
  );
  expect(await get('vars/definitions/2')).toContain('<e id="7" name="Variable_7"/>');
  expect(await get('vars/get/1')).toContain('<vars></vars>');
});
