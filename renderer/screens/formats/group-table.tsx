import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Command, Profile } from '../../../shared/profile/model';
import { findUnclosedVariable, trailingGroup, type FormatGroup } from '../../../shared/program/format';
import { edit } from '../../state/editing';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { FormatField } from './format-field';

interface GroupTableProps {
  command: Command;
  groups: readonly FormatGroup[];
  write(profile: Profile, groups: readonly FormatGroup[]): Profile;
}

const COLUMNS = [
  ['omitted', 'When left out'],
  ['given', 'When given'],
] as const;

export function GroupTable({ command, groups, write }: GroupTableProps): ReactElement {
  const change = (changed: readonly FormatGroup[]): void => void edit((profile) => write(profile, changed));
  const actions = (index: number): MenuAction[] => {
    const move = (text: string, to: number): MenuAction => ({
      text,
      disabled: !groups[to],
      run: () => change(groups.with(index, groups[to]!).with(to, groups[index]!)),
    });
    const remove = {
      text: 'Remove from the line',
      disabled: groups.length === 1,
      run: () => change(groups.toSpliced(index, 1)),
    };
    return [move('Move up', index - 1), move('Move down', index + 1), remove];
  };
  const absent = command.parameters.filter(({ id }) => !groups.some((group) => group.parameter === id));

  return (
    <table className="group-table">
      <thead>
        <tr>
          <th className="parameter-column">Parameter</th>
          <th className="omitted-column">When left out</th>
          <th>When given</th>
          <th className="actions-column">
            <span className="visually-hidden">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {groups.map((group, index) => {
          const parameter = command.parameters.find(({ id }) => id === group.parameter);
          const name = group.parameter || '(unnamed)';
          return (
            <tr key={index} data-address={parameter?.address}>
              <td className="text clip">
                <code>{name}</code>
                {!parameter && <div className="warning-text small">no such parameter</div>}
              </td>
              {COLUMNS.map(([column, title]) => (
                <td key={column} className="text">
                  <FormatField
                    label={`${title}: ${name}`}
                    data-field={column === 'given' ? 'format' : undefined}
                    value={group[column]}
                    faultIn={findUnclosedVariable}
                    apply={(profile, text) => write(profile, groups.with(index, { ...group, [column]: text }))}
                  />
                </td>
              ))}
              <td>
                <MenuButton label={`Actions for the group ${name}`} actions={() => actions(index)} />
              </td>
            </tr>
          );
        })}
        {absent.map(({ id, address }) => (
          <tr key={address}>
            <td className="text clip">
              <code>{id || '(unnamed)'}</code>
            </td>
            <td className="text warning-text">Not in the line</td>
            <td className="text" colSpan={2}>
              <button className="link" onClick={() => change([...groups, trailingGroup(id)])}>
                <Plus /> Add it
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
