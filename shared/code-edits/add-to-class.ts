import { codeModelOf } from '../code/code-model';
import type { Driver, NodeClass, Spot } from '../plugin/facts';
import { nodeDefsOf } from '../plugin/match-classes';
import type { NodeDef, Profile, Status } from '../profile/model';
import { applyTextEdits, replaceSpan, type TextEdit } from '../text/text-edit';
import { codeChange, isWithin, keyOfSpot, textAt, textOf, type CodeChange, type KnownCode } from './code-change';
import { IDENTIFIER, quoted, respell, usualQuote } from './code-style';
import { unitsOf } from './drift';
import { appendEntry } from './written-list';

/** Put off, since many changes are offered and few are made. Nothing, where there is no safe one. */
export type Offer = (() => CodeChange) | undefined;

/** The class's list, if all who rely on it can take another entry. */
export function listToExtend(
  code: KnownCode,
  profile: Profile,
  nodeClass: NodeClass,
  list: 'drivers' | 'handlers',
  suits: (node: NodeDef) => boolean,
): Spot | undefined {
  const { written, mayShrink } = nodeClass[list];
  if (!written || mayShrink || !/^(\[[^]*\]|\{[^]*\})$/.test(textAt(code, written))) return undefined;
  const shares = ({ [list]: other }: NodeClass): boolean =>
    (other.written && keyOfSpot(other.written) === keyOfSpot(written)) ||
    other.entries.some((entry) => isWithin(entry, written));
  const users = code.facts.classes.filter(shares);
  return users.every((each) => !each.hasUnknownId && nodeDefsOf(profile, each).every(suits)) ? written : undefined;
}

export const changeIn = (code: KnownCode, path: string, edits: readonly TextEdit[]): CodeChange =>
  codeChange(
    code,
    edits.map((edit) => ({ ...edit, path })),
  );

export function addDriver(code: KnownCode, profile: Profile, nodeClass: NodeClass, status: Status): Offer {
  const [uom] = unitsOf(profile, status);
  if (uom === undefined || nodeClass.drivers.entries.some(({ id }) => id.value === status.id)) return undefined;
  const list = listToExtend(code, profile, nodeClass, 'drivers', ({ statuses }) =>
    statuses.some((each) => each.id === status.id && unitsOf(profile, each).includes(uom)),
  );
  const isPython = nodeClass.language === 'python';
  if (!list || textAt(code, list).startsWith('[') !== isPython) return undefined;
  return () => {
    const text = textOf(code, list.path);
    const { value, label } = codeModelOf(profile, status.node).drivers.find(({ id }) => id === status.id)!;
    const say = (words: string): string => quoted(words, usualQuote(text));
    const neighbours = nodeClass.drivers.entries.filter((each) => isWithin(each, list)).reverse();
    const entry =
      neighbours.map((each) => copyDriver(text, each, [status.id, uom, value], label)).find(Boolean) ??
      (isPython
        ? `{${say('driver')}: ${say(status.id)}, ${say('value')}: ${value}, ${say('uom')}: ${uom}}`
        : `${IDENTIFIER.test(status.id) ? status.id : say(status.id)}: { value: ${say(`${value}`)}, uom: ${uom} }`);
    return changeIn(code, list.path, appendEntry(text, list, nodeClass.language, entry));
  };
}

const NAME_ENTRY = /(\bname['"]?\s*[:=]\s*)(['"])((?:\\.|(?!\2).)*)\2/;

/** The `name` of a class's entry in `drivers`, where that is plain text. */
export function driverName(code: KnownCode, { drivers }: NodeClass, id: string): string | undefined {
  const driver = drivers.entries.find((each) => each.id.value === id);
  const name = driver && NAME_ENTRY.exec(textAt(code, driver))?.[3]?.trim();
  return name && !name.includes('\\') ? name : undefined;
}

/** An entry written like its neighbour, if that holds nothing but literals under the usual keys. */
function copyDriver(text: string, model: Driver, values: (string | number)[], label: string): string | undefined {
  const edits: TextEdit[] = [];
  for (const [index, said] of [model.id, model.uom, model.value].entries()) {
    const isPlain = said && isWithin(said, model) && said.literal?.start === said.start;
    const spelled = isPlain && respell(text, said, String(said.value), String(values[index]));
    if (!spelled) return undefined;
    edits.push(replaceSpan({ start: said.start - model.start, end: said.end - model.start }, spelled));
  }
  const written = text.slice(model.start, model.end);
  const blanks = edits.map((edit) => ({ ...edit, text: '' }));
  const rest = applyTextEdits(written, blanks).replace(NAME_ENTRY, '');
  if (/[\w#/]/.test(rest.replace(/\b(driver|value|uom|dict)\b/g, ''))) return undefined;
  return applyTextEdits(written, edits).replace(
    NAME_ENTRY,
    (_, key: string, quote: string) => key + quoted(label, quote),
  );
}
