import { applyChanges, changesBetween, invertChanges, type FileChange } from '../../shared/edits/history';
import { mergeFiles } from '../../shared/edits/merge-files';
import { isPluginPath, ownFiles } from '../../shared/files/plugin-file';
import type { ProfileFile } from '../../shared/files/profile-file';
import { likelyClassesOf } from '../../shared/plugin/match-classes';
import { itemByPath, pathOfItem } from '../../shared/profile/follow-items';
import { findItem } from '../../shared/profile/items';
import type { Profile } from '../../shared/profile/model';
import { listOf } from '../../shared/text/words';
import { notify } from '../ui/notices';
import { readFiles, useDocuments, type Documents, type Snapshot, type Step } from './documents';
import { showItem, useNavigation } from './navigation';
import { usePlugin } from './plugin';

// The history holds only the author's steps. After another program's change, the nearest step on each side notes the
// files that it fits, and is merged with that change if it is ever undone or redone.

type Files = readonly ProfileFile[];

export function whereabouts(design: Profile): Pick<Step, 'place' | 'placed'> {
  const { place } = useNavigation.getState();
  const item = findItem(design, place.target ?? '');
  return { place, placed: item && pathOfItem(item) };
}

export const undo = (): void => travel('past', 'future', invertChanges);

export const redo = (): void => travel('future', 'past', (changes) => changes);

function travel(
  from: 'past' | 'future',
  to: 'past' | 'future',
  orient: (changes: readonly FileChange[]) => readonly FileChange[],
): void {
  const state = useDocuments.getState();
  const step = state[from].at(-1);
  if (!step) return;
  const { files: now } = state.profile;
  const reached = applyChanges(step.fits ?? now, orient(step.changes));
  const { files, clashes } = step.fits ? mergeFiles(step.fits, reached, now) : { files: reached, clashes: [] };
  const rest = step.fits ? fitting(state[from].slice(0, -1), reached) : state[from].slice(0, -1);
  if (clashes.length > 0) {
    useDocuments.setState({ [from]: rest, run: undefined });
    const verb = from === 'past' ? 'undone' : 'redone';
    return notify(`That step cannot be ${verb}: the same lines of ${listOf(clashes)} changed on disk since.`, 'error');
  }
  const changes = step.fits ? orient(changesBetween(now, files)) : step.changes;
  const taken = { changes, moved: step.moved, ...whereabouts(state.design) };
  useDocuments.setState({ ...readFiles(files, state), [from]: rest, [to]: [...state[to], taken], run: undefined });
  returnTo(step);
  showCodeChange(orient(changes));
}

/** Where code is on the screen, brings what changed in it into sight. */
function showCodeChange(changes: readonly FileChange[]): void {
  const { place, view } = useNavigation.getState();
  const code = changes.filter(({ path, encodingAfter }) => isPluginPath(path) && encodingAfter);
  const node =
    place.screen === 'node' && view === 'code' && findItem(useDocuments.getState().design, place.target ?? '');
  const classes = node && node.kind === 'nodeDef' ? likelyClassesOf(usePlugin.getState().facts, node.id) : [];
  const change = node
    ? (code.find(({ path }) => classes.some((each) => each.path === path)) ??
      code.find(({ path }) => /\.(py|[cm]?js)$/i.test(path)))
    : code.find(({ path }) => path === place.target);
  if (!change) return;
  const { path, start, inserted } = change;
  // Within a line, the cursor goes where typing would leave it.
  const at = /[\r\n]/.test(inserted) ? start : start + inserted.length;
  useNavigation.setState({ reveal: { path, start: at, end: at, keepsFocus: true } });
}

function returnTo({ place, placed, moved }: Step): void {
  const { design } = useDocuments.getState();
  const target = placed ? itemByPath(design, placed, place.target)?.address : place.target;
  if (target !== undefined || !placed) useNavigation.setState({ place: { ...place, target } });
  showItem(moved && itemByPath(design, moved)?.address, 'handle');
}

function fitting(steps: readonly Step[], fits: Files): readonly Step[] {
  const nearest = steps.at(-1);
  return nearest && !nearest.fits ? [...steps.slice(0, -1), { ...nearest, fits }] : steps;
}

const reloaded = (snapshot: Snapshot, files: Files): Snapshot => ({
  ...readFiles(files, snapshot),
  past: fitting(snapshot.past, snapshot.profile.files),
  future: fitting(snapshot.future, snapshot.profile.files),
});

/** Takes in another program's change. It is no step, and a run of typing goes on through it. */
export function reload(files: Files, saved = useDocuments.getState().saved): void {
  useDocuments.setState((state) => ({
    ...reloaded(state, files),
    saved,
    run: reloadedRun(state, files),
    reloads: state.reloads + 1,
  }));
}

function reloadedRun({ run, profile }: Documents, files: Files): Documents['run'] {
  const merged = run && mergeFiles(profile.files, run.base.profile.files, files);
  return merged?.clashes.length === 0 ? { key: run!.key, base: reloaded(run!.base, merged.files) } : undefined;
}

/** As `reload`, where the author chose to give up work for it. */
export function reloadAsStep(files: Files): void {
  useDocuments.setState((state) => ({
    ...readFiles(files, state),
    past: [...state.past, { changes: changesBetween(state.profile.files, files), ...whereabouts(state.design) }],
    future: [],
    run: undefined,
    reloads: state.reloads + 1,
  }));
}

/** For a profile that has left its plugin: the code goes, from the history too. */
export function withoutPlugin(state: Snapshot): Snapshot {
  const ownSteps = (steps: readonly Step[]): Step[] =>
    steps.reduce<Step[]>((kept, step) => {
      const changes = step.changes.filter(({ path }) => !isPluginPath(path));
      const fits = step.fits && ownFiles(step.fits);
      if (changes.length > 0) return [...kept, { ...step, changes, fits }];
      return fits ? [...fitting(kept, fits)] : kept;
    }, []);
  return {
    ...readFiles(ownFiles(state.profile.files), state),
    past: ownSteps(state.past),
    future: ownSteps(state.future),
  };
}
