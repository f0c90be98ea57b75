import type { ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { findMeasure, MEASURES } from '../../../shared/catalog/conversions';
import { findUnit } from '../../../shared/catalog/units';
import { summarizeRanges } from '../../../shared/editors/format-value';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import type { Placed } from '../../../shared/edits/apply';
import type { EditorConversion } from '../../../shared/edits/make-variant';
import { nameOf } from '../../../shared/labels/labels';
import { findItem, idsOf } from '../../../shared/profile/items';
import type { EditorUser, NodeDef, Profile } from '../../../shared/profile/model';
import { listOf } from '../../../shared/text/words';
import { useTable } from '../../state/navigation';
import { Checkbox } from '../../ui/layout';

interface ConversionTableProps {
  before: Profile;
  node: NodeDef;
  made: Placed;
  conversions: readonly EditorConversion[];
  onChange(conversions: EditorConversion[]): void;
}

/** Each editor that a variant converts, as it is and as it will be. */
export function ConversionTable({ before, node, made, conversions, onChange }: ConversionTableProps): ReactElement {
  const table = useTable();
  const describe = (profile: Profile, editor: string, note?: string): ReactElement => {
    const { ranges } = resolveEditor(profile, editor);
    return (
      <td className="text">
        {summarizeRanges(table, ranges)}
        {ranges[0]?.step && <span className="muted"> by {ranges[0].step}</span>}
        <div className="muted">
          <span className="mono">{editor}</span> {note}
        </div>
      </td>
    );
  };
  return (
    <table className="conversions">
      <thead>
        <tr>
          <th>Used by</th>
          <th>Now</th>
          <th>Unit</th>
          <th>In the variant</th>
        </tr>
      </thead>
      <tbody>
        {conversions.map((conversion, index) => {
          const { users, editor, from, to, isDifference } = conversion;
          const names = listOf(
            unique(users.map((user) => nameOf(table, user.kind === 'parameter' && !user.id ? user.command : user))),
            2,
          );
          const copy = findItem(
            made.profile,
            made.address + users[0]!.address.slice(node.address.length),
          ) as EditorUser;
          const isNamed = resolveEditor(made.profile, copy.editor).kind === 'named';
          const losesNames = from !== to && resolveEditor(before, editor).ranges.some(({ nls }) => nls);
          const note = !isNamed || from === to ? '' : idsOf(before.editors).has(copy.editor) ? '(exists)' : '(new)';
          const change = (changes: Partial<EditorConversion>): void =>
            onChange(conversions.map((each) => (each === conversion ? { ...each, ...changes } : each)));
          return (
            <tr key={index}>
              <td className="text">{names}</td>
              {describe(before, editor)}
              <td className="text">
                <select
                  className="input"
                  aria-label={`Unit of ${names}`}
                  value={to.uom}
                  onChange={({ target }) => change({ to: findMeasure(target.value) })}
                >
                  {MEASURES.filter(({ quantity }) => quantity === from.quantity).map(({ uom }) => (
                    <option key={uom} value={uom}>
                      {findUnit(uom)!.name}
                      {uom === from.uom && ' (as it is)'}
                    </option>
                  ))}
                </select>
                {from.offset !== to.offset && (
                  <Checkbox checked={isDifference} onChange={(checked) => change({ isDifference: checked })}>
                    It is a difference (offset)
                  </Checkbox>
                )}
              </td>
              {describe(
                made.profile,
                copy.editor,
                losesNames && note !== '(exists)' ? `${note} without the names of values` : note,
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
