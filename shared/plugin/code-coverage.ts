// A check that compared nothing finds nothing. This tells that apart from a pass, for the app and the command line.

import { unique } from '../basics/collections';
import type { Profile } from '../profile/model';
import { listOf } from '../text/words';
import type { PluginFacts } from './facts';
import { matchClasses } from './match-classes';
import { NODE_COMMENT } from './syntax/tree';

/** Part of the command line's JSON output. */
export type UncheckedReason = 'no-code' | 'polyglot-1' | 'no-match';

export const UNCHECKED_WORDS: Record<UncheckedReason, string> = {
  'no-code': 'No code was found, so only the profile was checked.',
  'polyglot-1':
    'This plugin is for Polyglot 1, which the eisy does not run. Its code is not checked, only its profile.',
  'no-match': 'No node definition was matched to a class, so the code was not checked against the profile.',
};

/** Why the code was compared with no node definition at all. */
export function whyUnchecked(profile: Profile, facts: PluginFacts): UncheckedReason | undefined {
  if (facts.read.length + facts.unread.length === 0) return 'no-code';
  if (facts.isPolyglot1) return 'polyglot-1';
  const { matched, unmatched } = matchClasses(profile, facts);
  return matched.length === 0 && unmatched.length > 0 ? 'no-match' : undefined;
}

export interface NodeCommentSuggestion {
  /** Ends in a colon, for the comment to follow. */
  readonly advice: string;
  readonly comment: string;
}

/** Where a class with a computed id may serve a node definition that has none. */
export function suggestNodeComment(profile: Profile, facts: PluginFacts): NodeCommentSuggestion | undefined {
  const computed = facts.classes.filter(({ hasUnknownId }) => hasUnknownId);
  if (computed.length === 0 || matchClasses(profile, facts).unmatched.length === 0) return undefined;
  const names = unique(computed.map(({ name }) => name));
  const subject = names.length === 1 ? `The id of ${listOf(names)} is` : `The ids of ${listOf(names)} are`;
  return {
    advice: `${subject} computed. Name a class’s node definitions in a comment above or inside it:`,
    comment: `${computed[0]!.language === 'python' ? '#' : '//'} ${NODE_COMMENT} ID, ID`,
  };
}
