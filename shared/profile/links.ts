import { memoize } from '../basics/collections';
import type { ProfileFile } from '../files/profile-file';
import type { NlsTable } from '../nls/nls-table';
import { attributeValue, elementsAt, type XmlElement } from '../xml/tree';
import type { NodeDef, Profile, XmlFile } from './model';
import { definitions, isTrue } from './read-items';

/** A node controls a scene link, or responds to one. */
export const LINK_ROLES = ['ctl', 'rsp'] as const;
export type LinkRole = (typeof LINK_ROLES)[number];

export interface Link {
  readonly element: XmlElement;
  readonly role: LinkRole;
  /** The id of a link definition. */
  readonly id: string;
}

export interface LinkDef {
  readonly file: ProfileFile;
  readonly element: XmlElement;
  readonly id: string;
  readonly protocol: string;
  /** Any command of the responder may be chosen, in place of parameters. */
  readonly anyCommand: boolean;
  readonly parameters: readonly { element: XmlElement; id: string; editor: string; optional: boolean }[];
}

const text = (element: XmlElement, name: string): string => attributeValue(element, name) ?? '';

export const linksOf = (node: NodeDef): Link[] =>
  LINK_ROLES.flatMap((role) =>
    elementsAt(node.element, 'links', role, 'link').map((element) => ({ element, role, id: text(element, 'linkdef') })),
  );

const linkDefsIn = memoize(({ file, kind, document: { root } }: XmlFile): LinkDef[] =>
  (kind === 'linkdef' && root ? definitions(root, 'linkdef') : []).map((element) => ({
    file,
    element,
    id: text(element, 'id'),
    protocol: text(element, 'protocol'),
    anyCommand: isTrue(attributeValue(element, 'cmd')),
    parameters: elementsAt(element, 'p').map((element) => ({
      element,
      id: text(element, 'id'),
      editor: text(element, 'editor'),
      optional: isTrue(attributeValue(element, 'optional')),
    })),
  })),
);

export const linkDefsOf = (profile: Profile): LinkDef[] => profile.xmlFiles.flatMap(linkDefsIn);

export const findLinkDef = (profile: Profile, id: string): LinkDef | undefined =>
  linkDefsOf(profile).findLast((each) => each.id === id);

export const linkKey = (id: string, ending: 'NAME' | 'FMT'): string => `LNKD-${id}-${ending}`;

export const linkName = (table: NlsTable | undefined, { id, protocol }: LinkDef): string | undefined =>
  (table?.byKey.get(linkKey(id, 'NAME')) ?? table?.byKey.get(`LNKP-${protocol}-NAME`))?.value;

/** A link has no scope, so only these keys can label its parameters. */
export const linkParameterKeys = ({ id, editor }: { id: string; editor: string }): string[] => [
  `CMDP-${editor}-${id}-NAME`,
  `CMDP-${id}-NAME`,
];
