import { nextFreeCustomControl } from '../../catalog/controls';
import { freeEditorId, freeId } from '../../edits/add-items';
import { KIND_NAMES, rename, type Named } from '../../edits/rename';
import { linesOf } from '../../files/positions';
import { byMarkup } from '../../profile/by-markup';
import { commandsOf } from '../../profile/items';
import type { NodeDef, Profile } from '../../profile/model';
import { removeSpan } from '../../xml/edit-elements';
import { copyOf, writeElement } from '../../xml/write-xml';
import type { Finding, Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';

const CONSEQUENCES = {
  nodeDef: 'only one of them can describe the node',
  editor: 'only one of them takes effect',
  status: 'the two readings overwrite each other',
  command: 'the plugin cannot tell them apart',
  parameter: 'the plugin cannot tell the values apart',
};

const listsIn = (node: NodeDef): (readonly Named[])[] => [
  node.statuses,
  node.accepts,
  node.sends,
  ...commandsOf(node).map(({ parameters }) => parameters),
];

const hasRepeats = byMarkup((node) =>
  listsIn(node).some((list) => list.length > 1 && new Set(list.map(({ id }) => id)).size < list.length),
);

export const idDuplicate: Rule = {
  id: 'id-duplicate',
  severity: 'error',
  *check(profile) {
    for (const list of [profile.editors, profile.nodeDefs, ...profile.nodeDefs.filter(hasRepeats).flatMap(listsIn)]) {
      const seen = new Map<string, Named>();
      // A search for each of thousands of repeats would take minutes.
      const freeIds = new Map<string, string>();
      for (const item of list) {
        const earlier = seen.get(item.id);
        seen.set(item.id, item);
        if (!earlier || (item.id === '' && item.kind !== 'parameter')) continue;
        const stem = item.id.replace(/\d+$/, '');
        if (!freeIds.has(stem)) freeIds.set(stem, freeIdFor(profile, list, item));
        yield repeat(profile, earlier, item, freeIds.get(stem)!);
      }
    }
  },
};

function freeIdFor(profile: Profile, list: readonly Named[], item: Named): string {
  if (item.kind === 'status') return nextFreeCustomControl(list.map(({ id }) => id));
  return item.kind === 'editor' ? freeEditorId(profile, item.id) : freeId(item.id || 'P2', list);
}

function repeat(profile: Profile, earlier: Named, item: Named, free: string): Finding {
  const isCopy = writeElement(copyOf(earlier.element)) === writeElement(copyOf(item.element));
  const { line } = linesOf(earlier.file).positionAt(earlier.element.start);
  const where = earlier.file === item.file ? `line ${line}` : `${earlier.file.path}:${line}`;
  const subject = item.id === '' ? 'An unnamed parameter' : `The ${KIND_NAMES[item.kind]} ${item.id}`;
  return {
    ...atAttribute(item, 'id'),
    message: `${subject} is also defined at ${where}, so ${isCopy ? 'clients may list it twice or refuse the file' : CONSEQUENCES[item.kind]}.`,
    fixes: [
      !isCopy && {
        title: `Rename it to ${free}`,
        needsJudgement: true,
        uncovers: true,
        change: () => rename(profile, item, free),
      },
      item.element.parent && {
        title: isCopy ? 'Remove the copy' : 'Remove this one',
        needsJudgement: !isCopy,
        deletes: !isCopy,
        uncovers: true,
        edits: () => [removeSpan(item.file.text, item.element)],
      },
    ],
  };
}
