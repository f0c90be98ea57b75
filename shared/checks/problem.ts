import type { Span } from '../text/text-edit';

export type Severity = 'error' | 'warning' | 'hint';

export interface Problem extends Span {
  readonly rule: string;
  readonly severity: Severity;
  /** Relative to the profile. */
  readonly file: string;
  readonly message: string;
}
