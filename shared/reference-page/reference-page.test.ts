import { marked } from 'marked';
import { expect, test } from 'vitest';
import { PLAIN_UTF8 } from '../files/profile-file';
import { readProfile } from '../profile/read-profile';
import { referencePage } from './reference-page';

function pageOf(nls: string) {
  const texts = {
    'nodedef/n.xml': `<nodeDefs><nodeDef id="fan"><sts><st id="ST" editor="T"/><st id="GV0" editor="M"/>
      <st id="GV1" editor="T" hide="T"/></sts><cmds><sends><cmd id="DOF"/></sends><accepts><cmd id="QUERY"/>
      <cmd id="GO"><p id="" editor="T" optional="T"/></cmd></accepts></cmds></nodeDef></nodeDefs>`,
    'editor/e.xml': `<editors><editor id="T"><range uom="4" min="-5" max="40"/></editor>
      <editor id="M"><range uom="25" subset="0-30" nls="M"/></editor></editors>`,
    'nls/en_us.txt': nls,
  };
  const profile = readProfile(Object.entries(texts).map(([path, text]) => ({ path, text, encoding: PLAIN_UTF8 })));
  return referencePage(profile, profile.tables[0], 'Fans');
}

test('lists what users see, and nothing hidden', () => {
  const page = pageOf('ND-fan-NAME = Fan\nST-ST-NAME = Heat\nST-GV1-NAME = Inner\nCMD-GO-NAME = Go\nM-0 = A\nM-1 = B');
  for (const part of ['| Heat | -5 to 40°C |', '| A, B |', '| Go | -5 to 40°C (optional) |', "Set 'Fan' Query"])
    expect(page).toContain(part);
  expect(page).not.toContain('Inner');
});

test('a long list stands once, behind a link', () => {
  const page = pageOf(`ST-GV0-NAME = Mode\n${Array.from({ length: 20 }, (_, n) => `M-${n} = N${n}`).join('\n')}`);
  expect(page).toContain('N0, N1, N2 and [17 more](#list-1-mode)');
  expect(page).toMatch(/### List 1: Mode\n\nOne of: N0, .*N19\n$/);
});

test('labels stay text', () => {
  const tagsWith = (label) =>
    marked
      .parse(
        pageOf(
          ['ND-fan-NAME', 'ST-ST-NAME', 'CMD-GO-NAME', 'CMD-DOF-NAME', 'M-0']
            .map((key) => `${key} = ${label}`)
            .join('\n'),
        ),
      )
      .match(/<[^>]+>/g);
  expect(tagsWith('``` <b>a</b> | *b* [c](d) ![e](f) www.example.com ~~g~~ `h`')).toEqual(tagsWith('plain'));
});
