import type { Node } from 'jsonc-parser';
import * as z from 'zod';
import { nearMiss } from '../text/near-miss';
import { jsonProfile } from './schema';

/** A key whose value the import does not take. */
export interface StrayKey {
  readonly node: Node;
  readonly key: string;
  readonly kind: 'unknown' | 'repeated' | 'placeless';
  /** The key that it most likely stands for, where that one is absent. */
  readonly meant?: string;
}

/** Part of the format, with no counterpart in XML. */
const PLACELESS = ['desc', 'customicon', 'delete'];

/** Words from the XML and from plugins' code, by the key that JSON has for them. */
const OTHER_WORDS: Record<string, string[]> = {
  nodedefs: ['nodes', 'nodedef', 'node_definitions'],
  properties: ['sts', 'st', 'status', 'statuses', 'drivers', 'props', 'property'],
  cmds: ['commands', 'accepts', 'sends'],
  parameters: ['params', 'param', 'p', 'args'],
  ranges: ['uom', 'subset', 'min', 'max'],
  uom: ['unit'],
  min: ['minimum'],
  max: ['maximum'],
  prec: ['precision'],
  hide: ['hidden'],
};

interface Shape {
  type?: string;
  anyOf?: Shape[];
  items?: Shape;
  required?: string[];
  properties?: Record<string, Shape>;
  additionalProperties?: Shape;
}

const PROFILE_SHAPE = z.toJSONSchema(jsonProfile, { io: 'input' }) as Shape;
const formsOf = (shape: Shape): Shape[] => shape.anyOf?.flatMap(formsOf) ?? [shape];

const isRead = ({ type, anyOf }: Shape): boolean => Boolean(type ?? anyOf);

export function* strayKeys(node: Node, shape = PROFILE_SHAPE): Generator<StrayKey> {
  const forms = formsOf(shape).filter(({ type }) => type === node.type);
  if (!forms[0] || !node.children) return;
  if (node.type === 'array') {
    for (const item of node.children) yield* strayKeys(item, forms[0].items ?? {});
    return;
  }
  const keyOf = (property: Node): string => property.children![0]!.value as string;
  const last = new Map(node.children.map((property) => [keyOf(property), property]));
  const { properties, additionalProperties } =
    forms.find(({ required = [] }) => required.every((key) => last.has(key))) ?? forms[0];
  for (const property of node.children) {
    const key = keyOf(property);
    const inner = properties ? Object.hasOwn(properties, key) && properties[key] : additionalProperties;
    if (last.get(key) !== property) yield { node: property, key, kind: 'repeated' };
    else if (inner) yield* strayKeys(property.children![1]!, inner);
    else if (PLACELESS.includes(key)) yield { node: property, key, kind: 'placeless' };
    else {
      const absent = Object.keys(properties ?? {}).filter((known) => !last.has(known) && isRead(properties![known]!));
      const meant = absent.find((known) => OTHER_WORDS[known]?.includes(key.toLowerCase())) ?? nearMiss(key, absent);
      yield { node: property, key, kind: 'unknown', meant };
    }
  }
}
