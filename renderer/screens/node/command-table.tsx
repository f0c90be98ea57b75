import { Plus } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { deleteItem } from '../../../shared/edits/delete-item';
import { nameParameter } from '../../../shared/edits/name-parameters';
import type { Command, CommandList, NodeDef, Parameter } from '../../../shared/profile/model';
import { LabelField } from '../../parts/fields/label-field';
import { AddControl, ControlPicker } from '../../parts/pickers/control-picker';
import { edit } from '../../state/editing';
import { identityOf } from '../../state/identity';
import { follow, showItem } from '../../state/navigation';
import { memoByMarkup } from '../../state/reading';
import { Section } from '../../ui/layout';
import type { MenuAction } from '../../ui/menu-button';
import { addParameterTo } from './add-parameter';
import { ItemHeadings, ItemRow } from './item-row';
import { ParameterCells, ParameterRow } from './parameter-row';
import { inlineParameter } from './selection';

const WORDING = {
  accepts: { title: 'Accepts', empty: 'The commands that users and programs can give this node, such as On or Query.' },
  sends: { title: 'Sends', empty: 'The events that this node can raise to start a program or control a scene.' },
};

export const CommandTable = memo(({ node, list }: { node: NodeDef; list: CommandList }): ReactElement => {
  const hasParameters = node[list].some((command) => command.parameters.length > 0);
  return (
    <Section title={WORDING[list].title} action={<AddControl node={node} list={list} />}>
      {node[list].length === 0 ? (
        <p className="muted">{WORDING[list].empty}</p>
      ) : (
        <table className="cells items commands">
          <ItemHeadings>
            {hasParameters ? (
              <>
                <th title="The unit and the values that the parameter can take">Editor</th>
                <th className="init-column" title="init: the status whose present value the parameter starts from">
                  Starts from
                </th>
                <th className="flag" title="Programs may leave the parameter out">
                  Optional
                </th>
              </>
            ) : (
              <th colSpan={3} className="rest-column">
                <span className="visually-hidden">Parameters</span>
              </th>
            )}
          </ItemHeadings>
          {node[list].map((command) => (
            <CommandRows key={identityOf(command)} item={command} />
          ))}
        </table>
      )}
      {hasParameters && list === 'accepts' && (
        <p className="muted small">
          A parameter starts from (init) the present value of a status, never from a fixed default.
        </p>
      )}
    </Section>
  );
});

const CommandRows = memoByMarkup(({ item: command }: { item: Command }): ReactElement => {
  const isAccepted = command.list === 'accepts';
  // Without parameters, the label takes the editor's column too.
  const isPlain = command.parameters.length === 0;
  const inline = inlineParameter(command);
  const add = (): void => void addParameterTo(command);
  const showFormat = (): void => follow({ screen: 'formats', target: command.address });
  const more: MenuAction[] = [
    ...(isAccepted ? [{ text: 'Add a parameter', run: add }] : []),
    ...(inline ? inlineActions(inline) : []),
    ...(isAccepted && !isPlain ? [{ text: 'Program format…', run: showFormat }] : []),
  ];
  return (
    <tbody>
      <ItemRow item={command} more={more}>
        <td>
          <ControlPicker item={command} />
        </td>
        <td colSpan={isPlain ? 2 : 1}>
          <LabelField item={command} label={`Label of ${isAccepted ? '' : 'sent '}command ${command.id}`} />
        </td>
        {inline ? (
          <ParameterCells parameter={inline} />
        ) : (
          <td colSpan={isPlain ? 2 : 3}>
            {isAccepted && (
              <div className="row command-links">
                <button className="link" aria-label={`Add parameter to ${command.id}`} onClick={add}>
                  <Plus /> Parameter
                </button>
                {!isPlain && (
                  <button className="link" aria-label={`Program format of ${command.id}`} onClick={showFormat}>
                    Program format…
                  </button>
                )}
              </div>
            )}
          </td>
        )}
      </ItemRow>
      {!inline &&
        command.parameters.map((parameter) => <ParameterRow key={identityOf(parameter)} parameter={parameter} />)}
    </tbody>
  );
});

/** What the parameter's own row would offer. */
function inlineActions(parameter: Parameter): MenuAction[] {
  const name = (): void => {
    if (edit((profile) => nameParameter(profile, parameter))) showItem(parameter.address, 'id');
  };
  return [
    { text: 'Name its parameter', run: name },
    {
      text: 'Remove its parameter',
      run: () => void edit((profile) => deleteItem(profile, parameter, { withLabels: true })),
    },
  ];
}
