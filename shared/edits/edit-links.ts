import { current } from '../profile/items';
import { findLinkDef, linksOf, type LinkRole } from '../profile/links';
import type { NodeDef, Profile } from '../profile/model';
import { editAttributes, type AttributeChanges } from '../xml/edit-attributes';
import { appendAt, appendChild, removeSpan } from '../xml/edit-elements';
import type { NewElement } from '../xml/write-xml';
import { editFile, Refusal, withXmlFile } from './apply';

/** Gives a node definition a scene link in one role, or takes it away. */
export function setLink(profile: Profile, target: NodeDef, role: LinkRole, id: string, isWanted: boolean): Profile {
  const node = current(profile, target);
  const { file, element } = node;
  const present = linksOf(node).filter((link) => link.role === role && link.id === id);
  if (!isWanted)
    return editFile(
      profile,
      file,
      present.map((link) => removeSpan(file.text, link.element)),
    );
  return present.length > 0
    ? profile
    : editFile(profile, file, [
        appendAt(file.text, element, ['links', role], { name: 'link', attributes: { linkdef: id } }),
      ]);
}

export function addLinkDef(given: Profile, element: NewElement): Profile {
  const [profile, { file, document }] = withXmlFile(given, 'linkdef');
  return editFile(profile, file, [appendChild(file.text, document.root!, element)]);
}

export function changeLinkDef(profile: Profile, id: string, changes: AttributeChanges): Profile {
  const linkDef = findLinkDef(profile, id);
  if (!linkDef) throw new Refusal(`The link definition ${id} does not exist.`);
  return editFile(profile, linkDef.file, editAttributes(linkDef.file.text, linkDef.element, changes));
}
