/** Each kind of change, and whether it breaks users' programs, which store ids, units and numbers. */
export const CHANGE_KINDS = {
  'node-removed': true,
  'node-renamed': true,
  'status-removed': true,
  'status-renamed': true,
  'command-removed': true,
  'command-renamed': true,
  'parameter-removed': true,
  'parameter-renamed': true,
  'parameter-required': true,
  'unit-removed': true,
  'unit-changed': true,
  'range-narrowed': true,
  'value-moved': true,
  'link-removed': true,
  'node-added': false,
  'status-added': false,
  'command-added': false,
  'parameter-added': false,
  'parameter-optional': false,
  'unit-added': false,
  'range-widened': false,
  'range-bounded': false,
  'step-changed': false,
  'link-added': false,
  'language-added': false,
  'language-removed': false,
  'label-changed': false,
  'format-changed': false,
  'icon-changed': false,
  'visibility-changed': false,
  'init-changed': false,
} as const;

export type ChangeKind = keyof typeof CHANGE_KINDS;

export interface Change {
  readonly kind: ChangeKind;
  readonly breaking: boolean;
  readonly message: string;
  /** A program line as it read, and as it reads now. One is absent where there is no such line. */
  readonly before?: string;
  readonly after?: string;
}
