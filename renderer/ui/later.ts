// Code that the first picture does not need. It loads just after that picture, so it is there when it is first used.

import { useEffect, useReducer } from 'react';
import { notify } from './notices';

export interface Later<T> {
  /** Undefined until it has loaded. */
  readonly value?: T;
  /** Never rejects: the user is told, and `value` stays undefined. */
  load(): Promise<void>;
}

const all: Later<unknown>[] = [];

export function later<T>(importIt: () => Promise<T>): Later<T> {
  let loading: Promise<void> | undefined;
  const part: { value?: T; load(): Promise<void> } = {
    load: () =>
      (loading ??= importIt().then(
        (value) => void (part.value = value),
        (error: unknown) => notify(`A part of the designer could not be loaded. ${String(error)}`, 'error'),
      )),
  };
  all.push(part);
  return part;
}

/** One at a time, so that keys and clicks get their turn. */
export async function loadTheRest(): Promise<void> {
  for (const part of all) await part.load();
}

/** React's `lazy` would show a fallback first, even for code that has loaded. */
export function useLater<T>(part: Later<T>): T | undefined {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const { value } = part;
  useEffect(() => {
    if (value === undefined) void part.load().then(redraw);
  }, [part, value]);
  return value;
}
