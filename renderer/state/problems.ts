import { create } from 'zustand';
import { checkProfile } from '../../shared/checks/check-profile';
import type { Problem } from '../../shared/checks/problem';
import type { Profile } from '../../shared/profile/model';
import { useDocuments } from './documents';

interface Problems {
  /** The profile that the problems were found in. It trails the edited one by a moment. */
  readonly profile: Profile;
  readonly problems: readonly Problem[];
}

const check = (profile: Profile): Problems => ({ profile, problems: checkProfile(profile) });

export const useProblems = create<Problems>(() => check(useDocuments.getState().profile));

/** The problems of the text as it is now. */
export function currentProblems(): readonly Problem[] {
  const { profile } = useDocuments.getState();
  if (useProblems.getState().profile !== profile) useProblems.setState(check(profile));
  return useProblems.getState().problems;
}

// While the author types, the preview is drawn first and the checks follow.
const CHECK_DELAY_MS = 20;
let timer: number | undefined;

useDocuments.subscribe(({ profile, run }, previous) => {
  if (profile === previous.profile) return;
  clearTimeout(timer);
  if (run) timer = window.setTimeout(currentProblems, CHECK_DELAY_MS);
  else currentProblems();
});
