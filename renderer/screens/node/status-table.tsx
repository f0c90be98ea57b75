import { memo, type ReactElement } from 'react';
import type { NodeDef, Status } from '../../../shared/profile/model';
import { LabelField } from '../../parts/fields/label-field';
import { AddControl, ControlPicker } from '../../parts/pickers/control-picker';
import { EditorPicker } from '../../parts/pickers/editor-picker';
import { identityOf } from '../../state/identity';
import { follow } from '../../state/navigation';
import { memoByMarkup } from '../../state/reading';
import { Section } from '../../ui/layout';
import { FlagCell, ItemHeadings, ItemRow } from './item-row';

export const StatusTable = memo(({ node }: { node: NodeDef }): ReactElement => (
  <Section title="Statuses" action={<AddControl node={node} list="statuses" />}>
    {node.statuses.length === 0 ? (
      <p className="muted">The values that this node reports, such as a temperature or a mode.</p>
    ) : (
      <table className="cells items">
        <ItemHeadings>
          <th title="The unit and the values that it can take">Editor</th>
          <th className="flag" title="Left out of the node’s page, but offered in program conditions">
            Hidden
          </th>
        </ItemHeadings>
        <tbody>
          {node.statuses.map((status) => (
            <StatusRow key={identityOf(status)} item={status} />
          ))}
        </tbody>
      </table>
    )}
  </Section>
));

const StatusRow = memoByMarkup(({ item: status }: { item: Status }): ReactElement => (
  <ItemRow
    item={status}
    more={[{ text: 'Program format…', run: () => follow({ screen: 'formats', target: status.address }) }]}
  >
    <td>
      <ControlPicker item={status} />
    </td>
    <td>
      <LabelField item={status} label={`Label of status ${status.id}`} />
    </td>
    <td>
      <EditorPicker user={status} />
    </td>
    <FlagCell item={status} attribute="hide" label={`Hide status ${status.id}`} checked={status.hide} />
  </ItemRow>
));
