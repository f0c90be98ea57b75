import { useMemo } from 'react';
import type { Problem } from '../../shared/checks/findings/problem';
import { familyOf } from '../../shared/family/families';
import { definitionOf, findItem } from '../../shared/profile/items';
import type { Item, Profile } from '../../shared/profile/model';
import { useNavigation } from './navigation';
import type { Place } from './place';
import { useProblems } from './problems';

export type ProblemTest = (problem: Problem) => boolean;

/** By id, because fixing a group can move a definition in its file. */
function within(items: readonly (Item | undefined)[]): ProblemTest {
  const definitions = items.flatMap((item) => (item ? definitionOf(item) : []));
  return ({ item }) => {
    const own = item && definitionOf(item);
    return definitions.some(({ kind, id }) => kind === own?.kind && id === own.id);
  };
}

/** Tells the problems that a screen shows from the rest. */
function shownAt(profile: Profile, { screen, target, compared }: Place): ProblemTest {
  if (screen === 'file') return ({ file }) => file.path === target;
  if (screen === 'labels') return ({ file, key }) => key !== undefined || file.path.startsWith('nls/');
  if (screen === 'family' && compared) return within(profile.nodeDefs.filter(({ id }) => compared.includes(id)));
  if (screen === 'family') return within(familyOf(profile, target)?.members ?? []);
  const placed = target === undefined ? undefined : findItem(profile, target);
  const isInPlaced = within([placed]);
  if (screen === 'formats') return (problem) => problem.rule.startsWith('format-') && (!placed || isInPlaced(problem));
  if (screen === 'encoded' && placed && 'editor' in placed)
    return ({ item, field }) =>
      field === 'editor' && item !== undefined && 'editor' in item && item.editor === placed.editor;
  return isInPlaced;
}

/** All the problems, and the test for those of the present screen. */
export function useProblemsHere(): { problems: readonly Problem[]; isHere: ProblemTest } {
  const { profile, problems } = useProblems();
  const place = useNavigation((state) => state.place);
  return useMemo(() => ({ problems, isHere: shownAt(profile, place) }), [profile, problems, place]);
}
