import type { Spot, Unknown } from '../plugin/facts';
import { classesOf, writesOf } from '../plugin/match-classes';
import { nodeOf } from '../profile/items';
import type { NodeItem } from '../profile/model';
import type { CodeNote, KnownCode } from './code-change';

const UNKNOWN_WORDS: Record<Unknown['what'], string> = {
  id: 'the node definition’s id',
  drivers: 'the list of drivers',
  commands: 'the list of commands',
  status: 'the status',
  event: 'the command that is sent',
  unit: 'the unit',
  parameter: 'the parameter',
};

export const describeUnknown = ({ what, id }: Pick<Unknown, 'what' | 'id'>): string =>
  id === undefined ? UNKNOWN_WORDS[what] : `the node that gets ${id}`;

const noteAt = ({ path, start, end }: Spot, reason: string): CodeNote => ({ path, start, end, reason });

function concerning(item: NodeItem, aspect: 'id' | 'unit'): Unknown['what'][] {
  if (item.kind === 'status') return aspect === 'id' ? ['drivers', 'status'] : ['drivers', 'status', 'unit'];
  if (item.kind === 'command') return item.list === 'sends' ? ['event'] : ['commands'];
  return item.kind === 'nodeDef' ? ['id'] : ['commands', 'parameter'];
}

/** The code that could not be worked out or read, and that may be about an item. */
export function unknownsAbout({ facts }: KnownCode, item: NodeItem, aspect: 'id' | 'unit'): CodeNote[] {
  const own = classesOf(facts, nodeOf(item).id);
  const classes = own.length > 0 ? own : facts.classes.filter(({ hasUnknownId }) => hasUnknownId);
  const kinds = concerning(item, aspect);
  const mayBeIts = ({ what, id, className }: Unknown): boolean => {
    if (id !== undefined) return id === item.id && kinds.includes(what);
    return (
      (kinds.includes(what) || (what === 'id' && own.length === 0)) && classes.some(({ name }) => name === className)
    );
  };
  const implying = item.kind === 'status' ? own.filter(({ drivers }) => drivers.implied?.includes(item.id)) : [];
  return [
    ...facts.unknowns
      .filter(mayBeIts)
      .map((each) => noteAt(each, `Here ${describeUnknown(each)} is worked out while the plugin runs.`)),
    ...implying.map((each) =>
      noteAt(each.nameAt ?? each, `${each.name} takes ${item.id} from the interface’s own drivers.`),
    ),
    ...writesOf(facts, item.file.path).map((write) =>
      noteAt(write, `The plugin may write ${item.file.path} anew here.`),
    ),
    ...facts.unread.map(({ path, reason }) => noteAt({ path, start: 0, end: 0 }, `Not read. ${reason}`)),
  ];
}
