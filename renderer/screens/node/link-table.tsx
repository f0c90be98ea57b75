import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { freeId } from '../../../shared/edits/add-items';
import { addLinkDef, changeLinkDef, setLink } from '../../../shared/edits/edit-links';
import { setEntry } from '../../../shared/edits/entries';
import { findLinkDef, LINK_ROLES, linkDefsOf, linkKey, linkName, linksOf } from '../../../shared/profile/links';
import type { NodeDef } from '../../../shared/profile/model';
import { toIdentifier } from '../../../shared/text/words';
import { EditField } from '../../parts/fields/edit-field';
import { useDesign } from '../../state/documents';
import { edit } from '../../state/editing';
import { showSource, useLanguage, useTable } from '../../state/navigation';
import { later, useLater } from '../../ui/later';
import { Section } from '../../ui/layout';
import { searchApart } from '../../ui/matching';
import { Picker } from '../../ui/picker';
import type { Option } from '../../ui/search-list';

const LINK_PARAMETERS = later(() => import('./link-parameters'));

const ROLE_NAMES = { ctl: 'Controls', rsp: 'Responds' };

export function LinkTable({ node }: { node: NodeDef }): ReactElement {
  const [design, table, language] = [useDesign(), useTable(), useLanguage()];
  const links = linksOf(node);
  const ids = unique(links.map(({ id }) => id)).sort();

  const options = (query: string): Option[] => {
    const unused = linkDefsOf(design).filter(({ id }) => !ids.includes(id));
    const existing = unused.map((linkDef) => ({
      text: linkName(table, linkDef) ?? linkDef.id,
      detail: linkDef.id,
      choose: () => void edit((profile) => setLink(profile, node, 'rsp', linkDef.id, true)),
    }));
    const id = freeId(toIdentifier(query) || 'LINK', linkDefsOf(design));
    const create = (): void =>
      void edit((given) => {
        const profile = addLinkDef(given, { name: 'linkdef', attributes: { id, protocol: id } });
        return setEntry(setLink(profile, node, 'rsp', id, true), language, linkKey(id, 'NAME'), query);
      });
    const { sure, loose } = searchApart(existing, query);
    return [...sure, ...(query === '' ? [] : [{ text: `New link “${query}”`, detail: id, choose: create }]), ...loose];
  };
  const add = (
    <Picker
      className="link"
      label="Add scene link"
      data-field="links"
      placeholder="Search the links, or name a new one"
      empty="Type a name for the link."
      options={options}
    >
      <Plus /> Add scene link
    </Picker>
  );
  return (
    <Section title="Scene links" action={add}>
      {ids.length === 0 ? (
        <p className="muted">Only for devices that link to each other directly. Ordinary scenes need none.</p>
      ) : (
        <table className="cells items">
          <thead>
            <tr>
              <th>Link</th>
              <th>Name</th>
              <th title="Two nodes can link when they share a protocol">Protocol</th>
              <th
                className="role-column"
                title="A scene may choose any command of the responder, in place of parameters"
              >
                Any cmd
              </th>
              {LINK_ROLES.map((role) => (
                <th key={role} className="role-column">
                  {ROLE_NAMES[role]}
                </th>
              ))}
            </tr>
          </thead>
          {ids.map((id) => (
            <tbody key={id}>
              <tr className="command">
                <LinkDefCells id={id} />
                {LINK_ROLES.map((role) => (
                  <td key={role} className="flag">
                    <input
                      type="checkbox"
                      aria-label={`${ROLE_NAMES[role]} ${id}`}
                      checked={links.some((link) => link.id === id && link.role === role)}
                      onChange={({ target: { checked } }) =>
                        edit((profile) => setLink(profile, node, role, id, checked))
                      }
                    />
                  </td>
                ))}
              </tr>
              <ParametersRow id={id} />
            </tbody>
          ))}
        </table>
      )}
    </Section>
  );
}

function ParametersRow({ id }: { id: string }): ReactElement | undefined {
  const [linkDef, parameters] = [findLinkDef(useDesign(), id), useLater(LINK_PARAMETERS)];
  if (!parameters || !linkDef || (linkDef.anyCommand && linkDef.parameters.length === 0)) return undefined;
  return (
    <tr>
      <td colSpan={6}>
        <parameters.LinkParameters linkDef={linkDef} />
      </td>
    </tr>
  );
}

/** These change the link definition, and so every node that uses it. */
function LinkDefCells({ id }: { id: string }): ReactElement {
  const [linkDef, table, language] = [findLinkDef(useDesign(), id), useTable(), useLanguage()];
  if (!linkDef) {
    return (
      <td colSpan={4} className="text error-text clip">
        <code>{id}</code> is not defined
      </td>
    );
  }
  const { file, element, protocol, anyCommand, parameters } = linkDef;
  return (
    <>
      <td className="text">
        <button
          className="link mono"
          title="Show its definition in the source"
          onClick={() => showSource(file.path, element)}
        >
          <span className="clip">{id}</span>
        </button>
      </td>
      <td>
        <EditField
          label={`Name of link ${id}`}
          placeholder={linkName(table, linkDef) ?? 'Type a name'}
          value={table?.byKey.get(linkKey(id, 'NAME'))?.value ?? ''}
          apply={(profile, text) => setEntry(profile, language, linkKey(id, 'NAME'), text.trim())}
        />
      </td>
      <td>
        <EditField
          label={`Protocol of link ${id}`}
          className="mono"
          value={protocol}
          apply={(profile, text) => changeLinkDef(profile, id, { protocol: text.trim() })}
        />
      </td>
      <td className="flag">
        <input
          type="checkbox"
          aria-label={`Any command by ${id}`}
          checked={anyCommand}
          disabled={parameters.length > 0 && !anyCommand}
          onChange={() => edit((profile) => changeLinkDef(profile, id, { cmd: anyCommand ? undefined : 'true' }))}
        />
      </td>
    </>
  );
}
