import { nextFreeCustomControl } from '../../catalog/controls';
import { resolveEditor } from '../../editors/resolve-editor';
import { addStatus } from '../../edits/add-items';
import { setAttributes } from '../../edits/apply';
import { removeItem } from '../../edits/arrange-items';
import { setLabel } from '../../edits/set-label';
import { nameOf } from '../../labels/labels';
import { itemsWhere } from '../../profile/by-markup';
import { findItem } from '../../profile/items';
import type { Parameter, Profile, Status } from '../../profile/model';
import { removeSpan } from '../../xml/edit-elements';
import { nameSpan } from '../../xml/tree';
import type { Rule } from '../findings/problem';
import { deleting } from '../findings/sites';

const sentParameters = itemsWhere(
  (item): item is Parameter => item.kind === 'parameter' && item.command.list === 'sends',
);

export const sendsParameter: Rule = {
  id: 'sends-parameter',
  severity: 'warning',
  check: (profile) =>
    sentParameters(profile.nodeDefs).map((item) => ({
      ...nameSpan(item.element),
      file: item.file,
      item,
      field: 'id',
      message: `Programs cannot test a parameter of the sent command ${item.command.id}: a control condition ignores it. Report the value in a status.`,
      fixes: [
        ['named', 'encoded'].includes(resolveEditor(profile, item.editor).kind) && {
          title: 'Carry it in a hidden status',
          needsJudgement: true,
          change: () => toHiddenStatus(profile, item),
        },
        deleting({ title: 'Remove the parameter', edits: () => [removeSpan(item.file.text, item.element)] }),
      ],
    })),
};

function toHiddenStatus(given: Profile, parameter: Parameter): Profile {
  const { node, command, editor } = parameter;
  const id = nextFreeCustomControl(node.statuses.map((status) => status.id));
  const { profile, address } = addStatus(removeItem(given, parameter), node, id, editor);
  const item = findItem(profile, address) as Status;
  return given.tables.reduce(
    (edited, table) =>
      setLabel(
        edited,
        table.language,
        { item, aspect: 'name' },
        `${nameOf(table, command)} ${nameOf(table, parameter) || 'Value'}`,
      ),
    setAttributes(profile, item, { hide: 'T' }),
  );
}
