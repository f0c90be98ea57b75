import { Plus } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { addToAll, labelAll } from '../../../shared/edits/edit-family';
import type { Family } from '../../../shared/family/families';
import { partIn, partsOf, rowsOf, type Cell, type PartList, type Row } from '../../../shared/family/family-table';
import { tableFor } from '../../../shared/nls/nls-table';
import { current } from '../../../shared/profile/items';
import type { NodeDef, Profile } from '../../../shared/profile/model';
import { EditField } from '../../parts/fields/edit-field';
import { controlOptions } from '../../parts/pickers/control-options';
import { edit } from '../../state/editing';
import { follow, placeOf, useLanguage } from '../../state/navigation';
import { MenuButton } from '../../ui/menu-button';
import { Picker } from '../../ui/picker';
import { cellActions } from './cell-actions';

const SECTIONS = [
  ['statuses', 'Statuses', 'status'],
  ['accepts', 'Accepts', 'accepted command'],
  ['sends', 'Sends', 'sent command'],
] as const;

const STEPS: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function moveFocus(event: KeyboardEvent): void {
  const [step, target] = [STEPS[event.key], event.target as HTMLElement];
  const rows = [...event.currentTarget.querySelectorAll('.part-row')].map((row) => [
    ...row.querySelectorAll<HTMLElement>('input, button'),
  ]);
  const row = rows.findIndex((fields) => fields.includes(target));
  if (!step || row < 0 || event.altKey || (target instanceof HTMLInputElement && step[0] === 0)) return;
  event.preventDefault();
  rows[row + step[0]]?.[rows[row]!.indexOf(target) + step[1]]?.focus();
}

interface FamilyGridProps {
  family: Family;
  rows: readonly Row[];
  onAdded(): void;
}

export function FamilyGrid({ family: { members, shortNames }, rows, onAdded }: FamilyGridProps): ReactElement {
  return (
    <div className="family-scroll">
      <table
        aria-label="Variants"
        className={members.length > 4 ? 'many-columns' : undefined}
        style={{ minWidth: 250 + members.length * 104 }}
        onKeyDown={moveFocus}
      >
        <thead>
          <tr>
            <th className="part-id">Id</th>
            <th className="part-label">Label</th>
            {members.map((member, index) => (
              <th key={member.address} scope="col">
                <button className="link" title={`Open ${member.id}`} onClick={() => follow(placeOf(member))}>
                  <Wrapping text={shortNames[index]!} />
                </button>
                {shortNames[index] !== member.id && (
                  <div className="mono">
                    <Wrapping text={member.id} />
                  </div>
                )}
              </th>
            ))}
          </tr>
        </thead>
        {SECTIONS.map(([list, title, noun]) => (
          <tbody key={list}>
            <tr className="part-section">
              <th colSpan={members.length + 2} scope="rowgroup">
                <div className="row">
                  {title} <AddToAll members={members} list={list} noun={noun} onAdded={onAdded} />
                </div>
              </th>
            </tr>
            {rows
              .filter((row) => row.list === list)
              .map((row) => (
                <PartRow key={row.id} row={row} noun={noun} />
              ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

/** Variants' ids differ at their ends, so a heading wraps between the words of one and is never cut short. */
function Wrapping({ text }: { text: string }): ReactElement {
  const words = text.split(/(?<=[a-z])(?=[A-Z][a-z])|(?<=_)/);
  return <span className="wrapping">{words.flatMap((word, index) => [word, <wbr key={index} />])}</span>;
}

function PartRow({ row, noun }: { row: Row; noun: string }): ReactElement {
  const language = useLanguage();
  // Who shares the label is asked of the profile before the typing, as a half-typed one may match another's own.
  const relabel = (profile: Profile, text: string): Profile => {
    const members = row.cells.map(({ node }) => current(profile, node));
    const { cells } = rowsOf(profile, tableFor(profile.tables, language), members, row.list).find(
      ({ id }) => id === row.id,
    )!;
    const sharers = cells.flatMap(({ part, hasOwnLabel }) => (part && !hasOwnLabel ? part : []));
    return text.trim() ? labelAll(profile, language, sharers, text.trim()) : profile;
  };
  return (
    <tr className="part-row" data-part={`${row.list} ${row.id}`}>
      <th scope="row" className="part-id mono clip">
        {row.id}
      </th>
      <td className="part-label">
        <EditField label={`Label of ${noun} ${row.id} in all`} value={row.label} apply={relabel} />
      </td>
      {row.cells.map((cell) => (
        <td key={cell.node.address} className={cell.mark}>
          <MenuButton
            className="part-cell"
            label={`${noun} ${row.id} in ${cell.node.id}: ${wordsFor(cell)}`}
            title={wordsFor(cell)}
            actions={() => cellActions(row, cell)}
          >
            <span className="clip">
              {cell.mark === 'differs' && '≠ '}
              {cell.part ? cell.text || '✓' : 'Missing'}
            </span>
            {cell.notes.length > 0 && <span className="clip note">{cell.notes.join(', ')}</span>}
          </MenuButton>
        </td>
      ))}
    </tr>
  );
}

const wordsFor = ({ part, text, notes, mark }: Cell): string =>
  part ? [text || 'present', ...notes, ...(mark === 'differs' ? ['differs'] : [])].join(', ') : 'missing';

interface AddToAllProps {
  members: readonly NodeDef[];
  list: PartList;
  noun: string;
  onAdded(): void;
}

function AddToAll({ members, list, noun, onAdded }: AddToAllProps): ReactElement {
  const language = useLanguage();
  const choose = (id: string, label?: string): void => {
    const added = edit((given) => {
      const profile = addToAll(given, members, list, id);
      const parts = members.flatMap((member) => partIn(current(profile, member), list, id) ?? []);
      return label ? labelAll(profile, language, parts, label) : profile;
    });
    if (!added) return;
    onAdded();
    // The picker hands the focus back to its button in the next frame.
    const focusRow = (): void =>
      document.querySelector<HTMLElement>(`[data-part="${CSS.escape(`${list} ${id}`)}"] button`)?.focus();
    requestAnimationFrame(() => requestAnimationFrame(focusRow));
  };
  const taken = members.flatMap((member) => partsOf(member, list).map(({ id }) => id));
  return (
    <Picker
      className="link"
      label={`Add ${noun} to all`}
      placeholder="Search the controls, or type a label or an id"
      options={(query) =>
        controlOptions({ kind: list === 'statuses' ? 'status' : 'command', taken, labels: true, choose }, query)
      }
    >
      <Plus /> Add {noun} to all
    </Picker>
  );
}
