// Collects each finished step of the open profile, for the offer to change the code to match. That offer and the code
// itself load after the first picture, and a rename made before then must not be missed.

import { create } from 'zustand';
import { pluginFiles } from '../../shared/files/plugin-file';
import type { Profile } from '../../shared/profile/model';
import { readProfile } from '../../shared/profile/read-profile';
import { useDocuments, type Documents } from './documents';

interface FinishedStep {
  readonly design: Profile;
  readonly cause: 'opening' | 'own edit' | 'outside change';
}

/** What is being typed does not count yet. */
export const finishedDesign = ({ run, design }: Documents): Profile => run?.base.design ?? design;

export const useFinishedSteps = create<{ steps: readonly FinishedStep[] }>(() => ({ steps: [] }));

/** Hands over the steps so far. Those from before the plugin's files arrived get these files too. */
export function takeFinishedSteps(): FinishedStep[] {
  const { steps } = useFinishedSteps.getState();
  if (steps.length === 0) return [];
  useFinishedSteps.setState({ steps: [] });
  const arrival = steps.findIndex(({ design }) => pluginFiles(design.files).length > 0);
  return steps.map(({ design, cause }, at) => ({
    design:
      at < arrival ? readProfile([...design.files, ...pluginFiles(steps[arrival]!.design.files)], design) : design,
    cause,
  }));
}

useDocuments.subscribe((state, previous) => {
  const design = finishedDesign(state);
  if (state.session !== previous.session) return useFinishedSteps.setState({ steps: [{ design, cause: 'opening' }] });
  if (design === finishedDesign(previous)) return;
  const cause = state.reloads === previous.reloads ? 'own edit' : 'outside change';
  useFinishedSteps.setState(({ steps }) => ({ steps: [...steps, { design, cause }] }));
});
