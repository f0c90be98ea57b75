import * as z from 'zod';
import { OPEN_BOUNDS } from '../editors/encoded-id';

// As the plugin library takes it and as a controller gives it out; they differ a little, and both are read.

const id = z.string().regex(/^[^=\p{Cc}\p{Cs}\ufffe\uffff]*$/u, 'an id cannot hold = or a control character');
const numeral = z.union(
  [
    z.number(),
    z
      .string()
      .regex(/^-?(\d+\.?\d*|\.\d+)$/, 'expected a number')
      .transform(Number),
  ],
  'expected a number',
);
const textOrNumber = z.union([id, z.number().transform(String)], 'expected a text such as "25"');
const flag = z.union([z.boolean(), z.string().transform((text) => /^t(rue)?$/i.test(text))], 'expected true or false');
const optional = <T extends z.ZodType>(type: T): z.ZodType<z.output<T> | undefined> =>
  type.nullish().transform((value) => value ?? undefined);
const list = <T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
const text = optional(z.string());

const range = z.object({
  uom: textOrNumber,
  subset: optional(textOrNumber),
  min: optional(numeral),
  max: optional(numeral),
  step: optional(numeral),
  prec: optional(numeral),
  names: optional(z.record(z.string().regex(/^-?\d+$/, 'a named value must be a whole number'), z.string())),
});
const parameter = z.object({
  id: id.default(''),
  editor: id,
  init: optional(id),
  optional: optional(flag),
  name: text,
});
const command = z.object({ id, name: text, native: optional(flag), format: text, parameters: list(parameter) });
const linkDetails = { name: text, cmd: optional(flag), format: text, parameters: list(parameter) };

/** A link names its definition, or is that definition written in place. */
const linkInPlace = z.object({ protocol: optional(id), ...linkDetails });
type Link = { id: string } & Partial<z.output<typeof linkInPlace>>;
const link = z.union([
  id.transform((name): Link => ({ id: name })),
  linkInPlace.extend({ id }),
  z.object({ linkdef: id }).transform((each): Link => ({ id: each.linkdef })),
]);
const linksById = z
  .record(id, linkInPlace)
  .transform((byId) => Object.entries(byId).map(([name, each]): Link => ({ ...each, id: name })));
const links = z
  .union([list(link), link.transform((one) => [one]), linksById], 'expected ids of link definitions')
  .default([]);
const noLinks = z.tuple([]).transform(() => undefined);

/** IoX 6.0.5 writes `5-` for 5 and up, which XML cannot say. */
export const closeSubset = (subset: string): string => subset.replace(/(?<=\d)\s*-\s*(?=,|$)/g, `-${OPEN_BOUNDS.max}`);

export const jsonProfile = z.object({
  // These say whose profile it is, and are not part of it.
  $schema: z.unknown().optional(),
  id: z.unknown().optional(),
  name: z.unknown().optional(),
  editors: list(z.object({ id, ranges: list(range) })),
  nodedefs: list(
    z.object({
      id,
      name: text,
      nls: text,
      icon: text,
      properties: list(z.object({ id, editor: id, name: text, hide: optional(flag) })),
      cmds: optional(z.object({ sends: list(command), accepts: list(command) })),
      links: optional(
        z.union(
          [z.object({ ctl: links, rsp: links }), noLinks],
          'expected “ctl” and “rsp”, each with ids of link definitions',
        ),
      ),
    }),
  ),
  linkdefs: list(z.object({ id, protocol: id, ...linkDetails })),
});

export const controllerReply = z.object({
  families: z.array(z.object({ id: z.coerce.string(), instances: list(z.looseObject({ id: z.coerce.string() })) })),
});

export type JsonProfile = z.output<typeof jsonProfile>;
export type JsonRange = z.output<typeof range>;
export type JsonParameter = z.output<typeof parameter>;
export type JsonCommand = z.output<typeof command>;
export type JsonNodeDef = JsonProfile['nodedefs'][number];
