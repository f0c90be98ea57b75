import { expect, test } from 'vitest';
import { runCli } from './testing/run-cli';

test('prints what an encoded id stands for', async () => {
  expect((await runCli(['editor', '_17_2_R_m5_10'])).stdout).toBe(
    '<editor id="_17_2_R_m5_10">\n  <range uom="17" prec="2" min="-5" max="10" />\n</editor>\n',
  );
  const { stdout } = await runCli(['editor', '_17_1_S_FF00FF00_03E_N_IX_N', '--json']);
  expect(JSON.parse(stdout)).toEqual({ uom: 17, subset: '8-15,24-31,33-37', nls: 'IX_N' });
});

test('prints the id of a range, or why there is none', async () => {
  const encode = (xml) => runCli(['editor', '--encode', xml]);
  expect(await encode('<range uom="25" subset="0,2-4" nls="IX"/>')).toMatchObject({
    code: 0,
    stdout: '_25_0_S_1D_N_IX\n',
  });
  expect(await encode('<range uom="4" min="4.5" max="32"/>')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('only whole bounds'),
  });
  expect(await encode('<range uom=4>')).toMatchObject({ code: 2, stderr: expect.stringContaining('malformed') });
});
