// Typed parameters as a plugin declares them, and the data that a user fills in. Neither arrives validated.

export interface TypedParameter {
  readonly name: string;
  readonly title: string;
  readonly help: string;
  readonly type: 'text' | 'number' | 'boolean' | 'group';
  readonly isList: boolean;
  readonly isRequired: boolean;
  readonly defaultValue: unknown;
  readonly members: readonly TypedParameter[];
}

export type TypedData = Record<string, unknown>;

const MOST_LEVELS = 8;

const asObject = (value: unknown): TypedData =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as TypedData) : {};

export const asText = (value: unknown): string =>
  typeof value === 'string' ? value : (JSON.stringify(value ?? undefined) ?? '');

export function readTypedParameters(declared: unknown, level = 0): TypedParameter[] {
  if (!Array.isArray(declared) || level > MOST_LEVELS) return [];
  return declared.map(asObject).flatMap(({ name, title, desc, type, isList, isRequired, defaultValue, params }) => {
    if (typeof name !== 'string') return [];
    const [members, kind] = [readTypedParameters(params, level + 1), asText(type).toLowerCase()];
    return {
      name,
      title: asText(title) || name,
      help: asText(desc),
      type: members.length > 0 ? 'group' : kind === 'number' || kind === 'boolean' ? kind : 'text',
      isList: Boolean(isList),
      isRequired: Boolean(isRequired),
      defaultValue,
      members,
    };
  });
}

/** One value of a parameter, or one entry of its list, with defaults for whatever is absent. */
export function filledEntry({ type, members }: TypedParameter, value: unknown): unknown {
  if (type === 'group') return withDefaults(members, value);
  return type === 'boolean' ? value === true || /^true$/i.test(asText(value)) : (value ?? '');
}

/** Keeps whatever else the data holds. */
export function withDefaults(parameters: readonly TypedParameter[], data: unknown): TypedData {
  const given = new Map(Object.entries(asObject(data)));
  for (const parameter of parameters) {
    const value = given.get(parameter.name) ?? parameter.defaultValue;
    const entries: unknown[] = Array.isArray(value) ? value : (value ?? '') === '' ? [] : [value];
    given.set(
      parameter.name,
      parameter.isList ? entries.map((entry) => filledEntry(parameter, entry)) : filledEntry(parameter, value),
    );
  }
  return Object.fromEntries(given);
}

/** The data of `withDefaults` as the plugin gets it, with numbers as numbers; `faults` takes what is wrong with it. */
export function toSend(parameters: readonly TypedParameter[], data: TypedData, faults: string[]): TypedData {
  const sent = parameters.map(({ name, title, type, isList, isRequired, members }): [string, unknown] => {
    const one = (value: unknown): unknown => {
      if (type === 'group') return toSend(members, asObject(value), faults);
      const text = asText(value).trim();
      if (text === '' && isRequired) faults.push(`${title} is required.`);
      if (type !== 'number') return value;
      if (!Number.isFinite(Number(text))) faults.push(`${title} must be a number.`);
      return text === '' ? null : Number(text);
    };
    return [name, isList ? (data[name] as unknown[]).map(one) : one(data[name])];
  });
  return { ...data, ...Object.fromEntries(sent) };
}
