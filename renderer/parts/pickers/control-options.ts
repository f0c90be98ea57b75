import { COMMAND_CONTROLS, nextFreeCustomControl, STATUS_CONTROLS } from '../../../shared/catalog/controls';
import { toIdentifier } from '../../../shared/text/words';
import { searchApart } from '../../ui/matching';
import type { Option } from '../../ui/search-list';

interface Choice {
  kind: 'status' | 'command';
  taken: readonly string[];
  /** Whether words that match no control may be taken as a label. */
  labels: boolean;
  choose(id: string, label?: string): void;
}

/** The predefined ids that are free, the next free GV, and what was typed as an id of the author's own. */
export function controlOptions({ kind, taken, labels, choose }: Choice, query: string): Option[] {
  const nextFree = nextFreeCustomControl(taken);
  const option = (id: string, detail: string, label?: string): Option => ({
    text: id,
    detail,
    mono: true,
    choose: () => choose(id, label),
  });
  const controls = (kind === 'status' ? STATUS_CONTROLS : COMMAND_CONTROLS).filter(
    ({ id }) => !taken.includes(id) && id !== nextFree,
  );
  const usual = kind === 'status' ? ['ST'] : ['DON', 'DOF', 'QUERY'];
  const [first, rest] = [true, false].map((wanted) =>
    controls.filter(({ id }) => usual.includes(id) === wanted).map(({ id, name }) => option(id, name)),
  );
  const { sure: known, loose } = searchApart(
    [option(nextFree, 'Next free custom control'), ...first!, ...rest!],
    query,
  );
  if (query === '' || known.some(({ text }) => text === query)) return [...known, ...loose];

  const isId = /^[A-Z][A-Z\d_]*$/.test(query) || (!labels && !/\s/.test(query));
  const id = isId ? query : toIdentifier(query).slice(0, 30);
  const label = isId || !labels ? undefined : query;
  const own =
    id === '' || taken.includes(id)
      ? []
      : [option(id, label ? `Your own id, labelled “${label}”` : 'Your own id', label)];
  const custom = label ? [option(nextFree, `Next free custom control, labelled “${label}”`, label)] : [];
  const made = kind === 'status' ? [...custom, ...own] : [...own, ...custom];
  const isExact =
    known[0] && [known[0].text, known[0].detail].some((text) => text?.toLowerCase() === query.toLowerCase());
  return isExact || !isId ? [...known, ...made, ...loose] : [...made, ...known, ...loose];
}
