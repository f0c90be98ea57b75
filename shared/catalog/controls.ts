import { BUILT_IN_COMMANDS, BUILT_IN_STATUSES } from './built-in-labels';

/** A predefined id for a status or a command. */
export interface Control {
  readonly id: string;
  readonly name: string;
}

const LAST_CUSTOM_CONTROL = 30;

const customControls: Control[] = Array.from({ length: LAST_CUSTOM_CONTROL + 1 }, (_, number) => ({
  id: `GV${number}`,
  name: `Custom control ${number}`,
}));

// Predefined, but the controller has no status label for them.
const unlabelled = {
  ADRPST: 'Automated demand response state',
  AWAKE: 'Awake',
  ERR: 'Error',
  WATERT: 'Water temperature',
};

const toControls = (names: Record<string, string>): Control[] =>
  Object.entries(names)
    .map(([id, name]) => ({ id, name }))
    .sort((a, b) => (a.id < b.id ? -1 : 1));

export const STATUS_CONTROLS: readonly Control[] = [
  ...toControls({ ...unlabelled, ...BUILT_IN_STATUSES }),
  ...customControls,
];

export const COMMAND_CONTROLS: readonly Control[] = [...toControls(BUILT_IN_COMMANDS), ...customControls];

/** The lowest `GV<n>` not taken. Past the predefined ones it counts on, as custom ids are allowed. */
export function nextFreeCustomControl(taken: readonly string[]): string {
  let number = 0;
  while (taken.includes(`GV${number}`)) number++;
  return `GV${number}`;
}
