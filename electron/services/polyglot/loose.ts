// A plugin can send anything, of any size. These read it without trusting it.

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

/** Undefined for what is not JSON. */
export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** The start of a long text as a copy, since a slice would keep all of it in memory. */
export const cut = (text: string, length: number): string =>
  text.length > length ? `${Buffer.from(text.slice(0, length - 1)).toString()}…` : text;

/** A field as short text; empty if it is absent. */
export const textOf = (value: unknown, length = 80): string =>
  cut(typeof value === 'string' ? value : value === undefined || value === null ? '' : JSON.stringify(value), length);

export const textsOf = (value: unknown): Record<string, string> =>
  Object.fromEntries(
    Object.entries(typeof value === 'object' ? (value ?? {}) : {}).map(([key, each]) => [key, textOf(each, Infinity)]),
  );
