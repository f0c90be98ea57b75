import { expect, test } from 'vitest';
import { applyTextEdits } from '../text/text-edit';
import { parseXml } from './parse-xml';
import { repairFor } from './repairs';

// The verdicts are those of xmllint (libxml2 2.9.14).

test.each([
  '<?xml version="1.0"?><a/>',
  `<?xml\n version = '1.1' encoding='utf8'\tstandalone="no" ?><a/>`,
  '<?xml version="1.0" standalone="yes"?><a/>',
  '<?xml version="1.0" encoding="ISO-8859-15"?><a/>',
  '<?xml version="1.0" encoding="Shift_JIS"?><a/>',
  '<?xml-stylesheet href="a.css"?><a/>',
  '<?xmlversion?><a><?b?><?c <d> ? "?></a><?e f?>',
  `<!DOCTYPE a [<?b it's ]> ?>]><a/>`,
])('%j is well formed', (text) => expect(parseXml(text).fault).toBeUndefined());

test.each([
  ['<?xml encoding="UTF-8"?>', 'lacks its version'],
  ['<?xml?>', 'lacks its version'],
  ['<?XML version="1.0"?>', 'must read like'],
  ['<?xml Version="1.0"?>', 'must read like'],
  ['<?xml version=“1.0”?>', 'must read like'],
  ['<?xml\xa0version="1.0"?>', 'must read like'],
  ['<?xml encoding="UTF-8" version="1.0"?>', 'must read like'],
  ['<?xml version="1.0" version="1.0"?>', 'must read like'],
  ['<?xml version="1.0" standalone="yes" encoding="UTF-8"?>', 'must read like'],
  ['<?xml version="1.0" charset="UTF-8"?>', 'must read like'],
  ['<?xml version="1.0"encoding="UTF-8"?>', 'must read like'],
  ['<?xml version="2.0"?>', 'not “2.0”'],
  ['<?xml version="1.0.3"?>', 'not “1.0.3”'],
  ['<?xml version="1.0" standalone="true"?>', 'yes or no'],
  ['<?xml version="1.0" encoding=""?>', 'not the name'],
  ['<?xml version="1.0" encoding="UTF 8"?>', 'not the name'],
  ['<?xml version="1.0" encoding="ANSI"?>', 'not the name'],
  ['<?xml version="1.0" encoding="utf-16"?>', 'saved as UTF-8'],
  ['<?xml version="1.0" encoding="ascii"?>', 'beyond ASCII'],
])('%j is refused and rewritten', (declaration, message) => {
  const text = `${declaration}<a b="é"/>`;
  const { fault } = parseXml(text);
  expect(fault.message).toContain(message);
  expect(applyTextEdits(text, repairFor(text, fault).edits)).toBe('<?xml version="1.0" encoding="UTF-8"?><a b="é"/>');
});

test.each([
  ['<?xmlversion="1.0"?><a/>', 'space'],
  ['<a><?b"c"?></a>', 'space'],
  ['<a><? b?></a>', 'name must follow'],
  ['<a><?Xml b?></a>', 'very first'],
  ['<!DOCTYPE a [<?xml version="1.0"?>]><a/>', 'very first'],
  ['<?xml version="1.0"><a/>', 'never ends'],
])('%j is malformed', (text, message) => expect(parseXml(text).fault.message).toContain(message));

test('a file that is saved as UTF-16 may say so', () => {
  expect(parseXml('<?xml version="1.0" encoding="UTF-16"?><a/>', 'utf-16le').fault).toBeUndefined();
});
