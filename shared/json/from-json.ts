import { BUILT_IN_LABELS } from '../catalog/built-in-labels';
import { builtInValueNames } from '../catalog/unit-values';
import { unitNumber } from '../catalog/units';
import { decodeEditorId, isSystemEditorId } from '../editors/encoded-id';
import { valueKey } from '../editors/range-values';
import { PLAIN_UTF8, type ProfileFile } from '../files/profile-file';
import { decodeEscapes, encodeValue } from '../nls/nls-table';
import { LINK_ROLES, linkKey, linkParameterKeys } from '../profile/links';
import { toIdentifier, uniqueNames } from '../text/words';
import { writeElement, type NewElement } from '../xml/write-xml';
import {
  closeSubset,
  type JsonCommand,
  type JsonNodeDef,
  type JsonParameter,
  type JsonProfile,
  type JsonRange,
} from './schema';

const flag = (isSet: boolean | undefined): string | undefined => (isSet ? 'T' : undefined);
const plain = (number: number | undefined): string | undefined =>
  number?.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 20 });

/** A JSON profile as ordinary files. Every node definition gets a scope of its own, so no label can leak to another. */
export function fromJsonProfile(json: JsonProfile): ProfileFile[] {
  const labels = new Labels(json);
  const linkDefs = allLinkDefs(json);
  const file = (path: string, text: string): ProfileFile => ({ path, text, encoding: PLAIN_UTF8 });
  const xml = (path: string, name: string, children: NewElement[]): ProfileFile =>
    file(path, `${writeElement({ name, children })}\n`);
  return [
    xml(
      'nodedef/nodedefs.xml',
      'nodeDefs',
      json.nodedefs.map((node) => nodeElement(labels, node)),
    ),
    xml(
      'editor/editors.xml',
      'editors',
      json.editors.flatMap((editor) => editorElement(labels, editor)),
    ),
    ...(linkDefs.length > 0
      ? [
          xml(
            'linkdef/linkdefs.xml',
            'linkdefs',
            linkDefs.map((each) => linkDefElement(labels, each)),
          ),
        ]
      : []),
    file('nls/en_us.txt', labels.text()),
  ];
}

/** With those that a node definition writes in place. */
function allLinkDefs({ linkdefs, nodedefs }: JsonProfile): JsonProfile['linkdefs'] {
  const all = [...linkdefs];
  const ids = new Set(all.map(({ id }) => id));
  for (const link of nodedefs.flatMap(({ links }) => LINK_ROLES.flatMap((role) => links?.[role] ?? []))) {
    const { id, protocol, name, cmd, format, parameters = [] } = link;
    if (protocol === undefined || ids.has(id)) continue;
    ids.add(id);
    all.push({ id, protocol, name, cmd, format, parameters });
  }
  return all;
}

class Labels {
  private readonly texts = new Map<string, string>();
  private readonly lines: string[] = [];
  private readonly unique: (wanted: string) => string;

  constructor({ editors }: JsonProfile) {
    const prefixes = new Set(editors.flatMap(({ id }) => prefixIn(id) ?? []));
    this.unique = uniqueNames((name) => prefixes.has(name));
  }

  /** A scope or prefix that nothing else has. */
  freeName(wanted: string): string {
    return this.unique(wanted || 'X');
  }

  /** Writes no line for a text that shows anyway. False if the key already has another text. */
  set(key: string, text: string | undefined, shownAnyway?: string): boolean {
    const wanted = text || shownAnyway || '';
    if (this.texts.has(key)) return this.texts.get(key) === wanted;
    this.texts.set(key, wanted);
    if (wanted !== (shownAnyway ?? '')) this.lines.push(`${key} = ${encodeValue(wanted, false)}`);
    return true;
  }

  endTopic(): void {
    if (this.lines.at(-1)) this.lines.push('');
  }

  text(): string {
    this.endTopic();
    return this.lines.join('\n');
  }
}

function prefixIn(editorId: string): string | undefined {
  const decoded = decodeEditorId(editorId);
  return decoded.ok ? decoded.spec.nls : undefined;
}

function nodeElement(labels: Labels, node: JsonNodeDef): NewElement {
  const { id, properties, cmds, links } = node;
  const scope = labels.freeName(node.nls && /^\w+$/.test(node.nls) ? node.nls : toIdentifier(id));
  labels.set(`ND-${id}-NAME`, node.name, id);
  labels.set(`ND-${id}-ICON`, node.icon);
  const statuses = properties.map(({ id, editor, name, hide }) => {
    labels.set(`ST-${scope}-${id}-NAME`, name, BUILT_IN_LABELS.get(`ST-${id}-NAME`) ?? id);
    return { name: 'st', attributes: { id, editor, hide: flag(hide) } };
  });
  // Accepted commands go first: one that is also sent has one key.
  const [accepts, sends] = [cmds?.accepts, cmds?.sends].map((list) =>
    list?.map((command) => commandElement(labels, scope, command)),
  );
  const roles = LINK_ROLES.map((name) => ({
    name,
    children: links?.[name].map((link) => ({ name: 'link', attributes: { linkdef: link.id } })),
  }));
  labels.endTopic();
  return {
    name: 'nodeDef',
    attributes: { id, nls: scope },
    children: [
      { name: 'sts', children: statuses },
      {
        name: 'cmds',
        children: [
          { name: 'sends', children: sends },
          { name: 'accepts', children: accepts },
        ],
      },
      ...(roles.some(({ children }) => children?.length) ? [{ name: 'links', children: roles }] : []),
    ],
  };
}

function commandElement(
  labels: Labels,
  scope: string,
  { id, name, native, format, parameters }: JsonCommand,
): NewElement {
  labels.set(`CMD-${scope}-${id}-NAME`, name, BUILT_IN_LABELS.get(`CMD-${id}-NAME`) ?? id);
  // A controller gives formats out with their escapes still in them.
  if (format) labels.set(`PGM-CMD-${scope}-${id}-FMT`, decodeEscapes(format));
  const children = parameters.map((parameter) => {
    const fits =
      parameter.id === ''
        ? !parameter.name
        : labels.set(`CMDPN-${scope}-${parameter.id}-NAME`, parameter.name, parameter.id);
    const nls = fits ? undefined : labels.freeName(toIdentifier(`${scope} ${id} ${parameter.id}`));
    if (nls) labels.set(`GEN-${nls}-NAME`, parameter.name || parameter.id);
    return parameterElement(parameter, nls);
  });
  return { name: 'cmd', attributes: { id, native: flag(native) }, children };
}

function parameterElement({ id, editor, init, optional }: JsonParameter, nls?: string): NewElement {
  return { name: 'p', attributes: { id, editor, init, optional: flag(optional), nls } };
}

/** An encoded id needs no element, only its names; the controller supplies system editors. */
function editorElement(labels: Labels, { id, ranges }: JsonProfile['editors'][number]): NewElement[] {
  const isImplied = decodeEditorId(id).ok || isSystemEditorId(id);
  const children = ranges.map((range) => {
    const names = ownNames(range);
    const nls = isImplied ? prefixIn(id) : names.length > 0 ? labels.freeName(`IX_${toIdentifier(id)}`) : undefined;
    for (const [value, name] of nls ? names : []) labels.set(valueKey(nls!, value), name);
    labels.endTopic();
    const { uom, subset, min, max, step, prec } = range;
    return {
      name: 'range',
      attributes: {
        uom,
        subset: subset && closeSubset(subset),
        min: plain(min),
        max: plain(max),
        step: plain(step),
        prec: plain(prec),
        nls,
      },
    };
  });
  return isImplied ? [] : [{ name: 'editor', attributes: { id }, children }];
}

function ownNames({ uom, names = {} }: JsonRange): [value: number, name: string][] {
  return Object.entries(names)
    .map(([value, name]): [number, string] => [Number(value) + 0, name])
    .filter(([value, name]) => builtInValueNames(unitNumber(uom))[value] !== name)
    .sort(([a], [b]) => a - b);
}

function linkDefElement(
  labels: Labels,
  { id, protocol, name, cmd, format, parameters }: JsonProfile['linkdefs'][number],
): NewElement {
  labels.set(linkKey(id, 'NAME'), name, id);
  labels.set(linkKey(id, 'FMT'), format && decodeEscapes(format));
  for (const parameter of parameters) labels.set(linkParameterKeys(parameter)[0]!, parameter.name);
  labels.endTopic();
  const children = parameters.map((parameter) => parameterElement({ ...parameter, init: undefined }));
  return { name: 'linkdef', attributes: { id, protocol, cmd: cmd ? 'true' : undefined }, children };
}
