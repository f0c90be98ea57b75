import { Plus, Trash2 } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import {
  addLinkParameter,
  changeLinkParameter,
  linkParameterLabel,
  removeLinkParameter,
  setLinkParameterLabel,
  setStartingValue,
  startingValue,
  type LinkParameter,
  type LinkParameterAt,
} from '../../../shared/edits/link-parameters';
import type { LinkDef } from '../../../shared/profile/links';
import { EditField } from '../../parts/fields/edit-field';
import { EditorCell } from '../../parts/pickers/editor-picker';
import { edit, type Edit } from '../../state/editing';
import { useLanguage, useTable } from '../../state/navigation';
import { ItemHeadings } from './item-row';

/** What a user sets for a responder in a scene, such as its level. */
export function LinkParameters({ linkDef: { id, parameters } }: { linkDef: LinkDef }): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const editAndFocus = (change: Edit, selector: string): void => {
    if (!flushSync(() => edit(change))) return;
    const field = root.current?.querySelector<HTMLElement>(selector);
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  };
  return (
    <div ref={root} className="link-parameters">
      {parameters.length > 0 && (
        <table className="cells items" aria-label={`Parameters of link ${id}`}>
          <ItemHeadings hasHandle={false}>
            <th>Editor</th>
            <th className="init-column" title="init: the value that a new scene gives it">
              Starts at
            </th>
            <th className="flag">Optional</th>
          </ItemHeadings>
          <tbody>
            {parameters.map((parameter, position) => (
              <LinkParameterRow
                key={position}
                at={[id, position]}
                parameter={parameter}
                remove={() =>
                  editAndFocus((profile) => removeLinkParameter(profile, [id, position]), '.command-links .link')
                }
              />
            ))}
          </tbody>
        </table>
      )}
      <div className="row command-links">
        <button
          className="link"
          aria-label={`Add parameter to link ${id}`}
          onClick={() => editAndFocus((profile) => addLinkParameter(profile, id), 'tbody > :last-child input')}
        >
          <Plus /> Parameter
        </button>
      </div>
    </div>
  );
}

interface LinkParameterRowProps {
  at: LinkParameterAt;
  parameter: LinkParameter;
  remove(): void;
}

function LinkParameterRow({ at, parameter, remove }: LinkParameterRowProps): ReactElement {
  const [table, language] = [useTable(), useLanguage()];
  const { id, editor, optional } = parameter;
  const name = `parameter ${id || '(unnamed)'} of link ${at[0]}`;
  const label = linkParameterLabel(table, parameter);
  const toggle = (): void =>
    void edit((profile) => changeLinkParameter(profile, at, { optional: optional ? undefined : 'T' }));
  return (
    <tr>
      <td>
        <EditField
          label={`Id of ${name}`}
          className="mono"
          value={id}
          apply={(profile, text) => changeLinkParameter(profile, at, { id: text.trim() })}
        />
      </td>
      <td>
        <EditField
          label={`Label of ${name}`}
          placeholder="Type a label"
          title={label?.key}
          value={label?.value ?? ''}
          apply={(profile, text) => setLinkParameterLabel(profile, language, at, text.trim())}
        />
      </td>
      <td>
        <EditorCell
          name={name}
          id={id}
          editor={editor}
          isParameter
          isOfLink
          suggestName={() => label?.value ?? id}
          give={(profile, chosen) => changeLinkParameter(profile, at, { editor: chosen })}
        />
      </td>
      <td>
        <EditField
          label={`Starting value of ${name}`}
          placeholder="—"
          value={startingValue(parameter)}
          apply={(profile, text) => setStartingValue(profile, at, text.trim())}
        />
      </td>
      <td className="flag">
        <input type="checkbox" aria-label={`Optional ${name}`} checked={optional} onChange={toggle} />
      </td>
      <td>
        <button className="icon-button" aria-label={`Delete ${name}`} title="Delete" onClick={remove}>
          <Trash2 />
        </button>
      </td>
    </tr>
  );
}
