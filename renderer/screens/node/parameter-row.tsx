import { useState, type ReactElement } from 'react';
import { setAttributes } from '../../../shared/edits/apply';
import { rename, setParameterNls } from '../../../shared/edits/rename';
import { nameOf } from '../../../shared/labels/labels';
import type { Parameter } from '../../../shared/profile/model';
import { EditField } from '../../parts/fields/edit-field';
import { LabelField } from '../../parts/fields/label-field';
import { EditorPicker } from '../../parts/pickers/editor-picker';
import { Marked } from '../../parts/problems/problem-marks';
import { edit } from '../../state/editing';
import { showItem } from '../../state/navigation';
import { latest, readNow } from '../../state/reading';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';
import { FlagCell, ItemRow } from './item-row';

const describe = ({ id, command }: Parameter): string => `parameter ${id || '(unnamed)'} of ${command.id}`;

export function ParameterRow({ parameter }: { parameter: Parameter }): ReactElement {
  const [showsNls, setShowsNls] = useState(false);
  const name = describe(parameter);
  const toggleNls = (): void => {
    setShowsNls(!showsNls);
    if (!showsNls) showItem(parameter.address, 'nls');
  };
  const nlsAction = {
    text: showsNls ? 'Hide the nls attribute' : 'Edit the nls attribute',
    detail: parameter.nls,
    run: toggleNls,
  };
  return (
    <>
      <ItemRow item={parameter} more={[nlsAction]}>
        <td className="branch">
          <Marked at={{ item: parameter, field: 'id' }}>
            <EditField
              label={`Id of ${name}`}
              className="mono"
              data-field="id"
              placeholder="unnamed"
              title="One parameter of a command may go without an id"
              value={parameter.id}
              apply={(profile, id) => rename(profile, parameter, id.trim(), { pinBuiltIn: false })}
            />
          </Marked>
        </td>
        <td>{(parameter.id !== '' || parameter.nls) && <LabelField item={parameter} label={`Label of ${name}`} />}</td>
        <ParameterCells parameter={parameter} />
      </ItemRow>
      {showsNls && (
        <tr data-address={parameter.address}>
          <td colSpan={2} className="text muted flag">
            nls
          </td>
          <td>
            <EditField
              label={`nls of ${name}`}
              className="mono"
              data-field="nls"
              placeholder="none"
              value={parameter.nls ?? ''}
              apply={(profile, nls) => setParameterNls(profile, parameter, nls.trim())}
            />
          </td>
          <td colSpan={4} className="text muted small">
            Takes the label from <code>GEN-{parameter.nls ?? '…'}-NAME</code> ahead of every other key.
          </td>
        </tr>
      )}
    </>
  );
}

/** Each cell says whose it is, as it may stand in the row of the command. */
export function ParameterCells({ parameter }: { parameter: Parameter }): ReactElement {
  const name = describe(parameter);
  return (
    <>
      <td data-address={parameter.address}>
        <EditorPicker user={parameter} />
      </td>
      <td data-address={parameter.address}>
        <InitPicker parameter={parameter} label={`Starting status of ${name}`} />
      </td>
      <FlagCell item={parameter} attribute="optional" label={`Optional ${name}`} checked={parameter.optional} />
    </>
  );
}

function InitPicker({ parameter, label }: { parameter: Parameter; label: string }): ReactElement {
  const option = (init: string | undefined, detail: string): Option => ({
    text: init ?? 'None',
    detail,
    mono: init !== undefined,
    current: init === parameter.init,
    choose: () => void edit((profile) => setAttributes(profile, parameter, { init })),
  });
  const options = (query: string): Option[] =>
    filterOptions(
      [
        option(undefined, 'Starts from no status'),
        ...latest(parameter).node.statuses.map((status) => option(status.id, nameOf(readNow().table, status))),
      ],
      query,
    );
  return (
    <Marked at={{ item: parameter, field: 'init' }}>
      <Picker label={label} data-field="init" placeholder="Search this node’s statuses" options={options}>
        <span className={parameter.init ? 'mono clip' : 'muted'}>{parameter.init ?? '—'}</span>
      </Picker>
    </Marked>
  );
}
