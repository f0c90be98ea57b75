// The form of one node definition: its name and scope, then a table each for statuses, commands and scene links.

import type { ReactElement } from 'react';
import { ICON_NAMES, ICONS } from '../../../shared/catalog/icons';
import { rename } from '../../../shared/edits/rename';
import { renameScope, setScope } from '../../../shared/edits/scope';
import { setIcon } from '../../../shared/edits/set-label';
import { nameOf, resolveLabel } from '../../../shared/labels/labels';
import type { NodeDef } from '../../../shared/profile/model';
import { NoNode } from '../../flows/nodes/no-node';
import { variantActions } from '../../flows/nodes/variant-actions';
import { EditField } from '../../parts/fields/edit-field';
import { ItemMenu } from '../../parts/fields/item-menu';
import { LabelField } from '../../parts/fields/label-field';
import { NodeIcon } from '../../parts/fields/node-icon';
import { showRenameDialog } from '../../parts/fields/rename-dialog';
import { Screen } from '../../parts/frame/screen';
import { Marked } from '../../parts/problems/problem-marks';
import { useDesign } from '../../state/documents';
import { edit } from '../../state/editing';
import { identityOf } from '../../state/identity';
import { usePlacedItem, useTable } from '../../state/navigation';
import { later, useLater } from '../../ui/later';
import { Captioned } from '../../ui/layout';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';
import { CommandTable } from './command-table';
import { LinkTable } from './link-table';
import { SelectionBar } from './selection-bar';
import { StatusTable } from './status-table';
import { UsersView } from './users-view';
import './node.css';

export function NodeScreen(): ReactElement {
  const [design, table, node] = [useDesign(), useTable(), usePlacedItem()];
  if (node?.kind !== 'nodeDef') return <NoNode isFirst={design.nodeDefs.length === 0} />;

  const sharers = node.nls === undefined ? 0 : design.nodeDefs.filter((other) => other.nls === node.nls).length - 1;
  const renameEverywhere = (): void =>
    showRenameDialog({
      what: 'NLS scope',
      name: node.nls!,
      apply: (profile, scope) => renameScope(profile, node.nls!, scope),
    });
  const more = sharers > 0 ? [{ text: `Rename the NLS scope in all ${sharers + 1}…`, run: renameEverywhere }] : [];
  return (
    <Screen
      title={nameOf(table, node)}
      item={node}
      path={node.file.path}
      ownViews={[
        { id: 'users', title: 'As users see it', content: <UsersView node={node} /> },
        { id: 'code', title: 'Code', content: <LaterCodeView key={identityOf(node)} node={node} /> },
      ]}
      actions={<ItemMenu item={node} more={[...variantActions(node), ...more]} />}
    >
      <div className="stack node-form" data-address={node.address}>
        <div className="fields">
          <Captioned caption="Name">
            <LabelField item={node} label="Name" />
          </Captioned>
          <Captioned caption="Id" help="What the plugin’s code calls this kind of node">
            <Marked at={{ item: node, field: 'id' }}>
              <EditField
                label="Id"
                className="mono"
                data-field="id"
                value={node.id}
                apply={(profile, id) => rename(profile, node, id.trim())}
              />
            </Marked>
          </Captioned>
          <Captioned
            caption={sharers > 0 ? `NLS scope, shared with ${sharers}` : 'NLS scope'}
            help="nls: the part of a key that ties a label to this node definition"
          >
            <EditField
              label="NLS scope"
              className="mono"
              data-field="nls"
              placeholder="none"
              value={node.nls ?? ''}
              apply={(profile, scope) => setScope(profile, [node], scope.trim())}
            />
          </Captioned>
          <Captioned caption="Icon">
            <IconPicker node={node} />
          </Captioned>
        </div>
        <StatusTable node={node} />
        <CommandTable node={node} list="accepts" />
        <CommandTable node={node} list="sends" />
        <LinkTable node={node} />
        <SelectionBar node={node} />
      </div>
    </Screen>
  );
}

const CODE_VIEW = later(() => import('./code-view'));

function LaterCodeView({ node }: { node: NodeDef }): ReactElement | undefined {
  const loaded = useLater(CODE_VIEW);
  return loaded && <loaded.CodeView node={node} />;
}

function IconPicker({ node }: { node: NodeDef }): ReactElement {
  const icon = resolveLabel(useTable(), { item: node, aspect: 'icon' });
  const option = (name: string, detail: string): Option => ({
    text: name || 'None',
    detail,
    icon: <NodeIcon name={name} />,
    current: name === (icon?.text ?? ''),
    choose: () => void edit((profile) => setIcon(profile, node, name)),
  });
  const options = (query: string): Option[] =>
    filterOptions([option('', 'The client’s default'), ...ICON_NAMES.map((name) => option(name, ICONS[name]))], query);
  return (
    <Marked at={{ item: node, field: 'icon' }}>
      <Picker label="Icon" data-field="icon" title={icon?.key} placeholder="Search the icons" options={options}>
        <NodeIcon name={icon?.text} /> <span className={icon ? 'clip' : 'muted'}>{icon?.text ?? 'None'}</span>
      </Picker>
    </Marked>
  );
}
