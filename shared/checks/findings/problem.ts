// What rules are made of: the shape of a problem and its fixes, and the searches that several rules share.

import type { ProfileFile } from '../../files/profile-file';
import type { PluginFacts } from '../../plugin/facts';
import type { CodeMatches, CodeQuery } from '../../plugin/search-code';
import type { Item, Profile } from '../../profile/model';
import type { Span, TextEdit } from '../../text/text-edit';

export type Severity = 'error' | 'warning' | 'hint';

/** A repair of the profile that its problem was found in: edits to the problem's own file, any change, or a deed outside it. */
export type Fix = {
  readonly title: string;
  /** A guess, or a change that users' programs may notice. Fixing all of a kind leaves it to the author. */
  readonly needsJudgement?: boolean;
  /** It only deletes something that the author wrote, so it is never applied in bulk. */
  readonly deletes?: boolean;
  /** It brings text into use that had no effect. Problems in that text are the author's, and may come to light. */
  readonly uncovers?: boolean;
  /** A search of the code, whose matches `change` needs in order to be complete. */
  readonly query?: () => CodeQuery;
  /** How to make the change together with others of its kind; see `bulkFix`. */
  readonly bulk?: { apply(this: void, profile: Profile, steps: readonly unknown[]): Profile; step(): unknown };
} & (
  | { readonly edits: () => readonly TextEdit[] }
  | { readonly change: (facts: PluginFacts, matches?: CodeMatches) => Profile }
  | { readonly run: () => void }
);

/** Where a problem stands. */
export interface Site extends Span {
  readonly file: ProfileFile;
  /** The item whose form shows it, and the field there. */
  readonly item?: Item;
  readonly field?: string;
  /** The NLS key that it is about. */
  readonly key?: string;
}

export interface Finding extends Site {
  /** Says what is wrong and what the plugin's user will suffer. */
  readonly message: string;
  /** For a problem in the plugin's code: the node definition's id as the code spells it, and the id within it. */
  readonly code?: { readonly node: string; readonly item?: string };
  /** The findings with one cause that this one stands for, each with its own message. */
  readonly merged?: readonly Finding[];
  readonly fixes?: readonly (Fix | false | undefined)[];
}

export interface Rule {
  /** Part of the command line's output, so it never changes. */
  readonly id: string;
  readonly severity: Severity;
  check(profile: Profile): Iterable<Finding>;
}

export interface Problem extends Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly fixes: readonly Fix[];
}

/** The same for one problem in two versions of a file, wherever its line has moved. Twins have one key. */
export const problemKey = ({ rule, file, message }: Problem): string =>
  `${rule}\n${file.path}\n${message.replace(/(line |\.\w+:)\d+/g, '$1')}`;
