import { ClipboardPaste, Plus } from 'lucide-react';
import { useState, type ClipboardEvent, type ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { builtInValueNames } from '../../../shared/catalog/unit-values';
import { unitNumber } from '../../../shared/catalog/units';
import {
  allowsValue,
  INDEX_UNIT,
  isListRange,
  NAMEABLE_UNITS,
  namedValuesOf,
  valueKey,
  wholeValuesOf,
} from '../../../shared/editors/range-values';
import { countValues, firstValues, formatSubset, merge } from '../../../shared/editors/subset';
import { changeRange, type RangeOwner } from '../../../shared/edits/edit-ranges';
import { pasteValues, readPastedValues } from '../../../shared/edits/paste-values';
import { renamePrefix, setPrefix, setValueNames } from '../../../shared/edits/value-names';
import { rangesByPrefix } from '../../../shared/labels/key-usage';
import type { RangeSpec } from '../../../shared/profile/model';
import { listOf } from '../../../shared/text/words';
import { EditField } from '../../parts/fields/edit-field';
import { showRenameDialog } from '../../parts/fields/rename-dialog';
import { Marked } from '../../parts/problems/problem-marks';
import { useDesign } from '../../state/documents';
import { edit } from '../../state/editing';
import { useLanguage, useNavigation, useTable } from '../../state/navigation';
import { Captioned } from '../../ui/layout';
import { Picker } from '../../ui/picker';
import type { Option } from '../../ui/search-list';
import { showPasteDialog } from './paste-dialog';

const PAGE = 64;

export function ValueNames({ owner, spec }: { owner: RangeOwner; spec: RangeSpec }): ReactElement | undefined {
  const [design, table, language] = [useDesign(), useTable(), useLanguage()];
  const [limit, setLimit] = useState(PAGE);
  // A value stays in the table while its name is empty, once it has been picked or edited.
  const [pinned, setPinned] = useState<number[]>([]);
  const unit = unitNumber(spec.uom);
  const builtIn = builtInValueNames(unit);
  const canName = Boolean(spec.nls) || NAMEABLE_UNITS.includes(unit ?? -1);
  const intervals = wholeValuesOf(spec);
  const canAdd = unit === INDEX_UNIT && intervals.length > 0;
  const listed = isListRange(spec) ? firstValues(intervals, limit) : [];
  const values = unique([
    ...listed,
    ...namedValuesOf(table, spec).slice(0, limit),
    ...pinned.filter((value) => allowsValue(spec, value)),
  ]).sort((a, b) => a - b);
  if (!canName && values.length === 0) return undefined;

  const total = isListRange(spec) ? countValues(intervals) : namedValuesOf(table, spec).length;
  const ownId = owner.kind === 'range' ? owner.editor.id : owner.editor;
  const sharers = spec.nls
    ? unique((rangesByPrefix(design).get(spec.nls) ?? []).map(({ editorId }) => editorId)).filter((id) => id !== ownId)
    : [];

  const pin = (value: number): void => setPinned((old) => (old.includes(value) ? old : [...old, value]));
  const focusName = (value: number): void => {
    pin(value);
    useNavigation.setState({ focus: { address: owner.address, field: `name-${value}` } });
  };
  const addNext = (): void => {
    const next = (intervals.at(-1)?.[1] ?? -1) + 1;
    const changes =
      spec.subset === undefined ? { max: `${next}` } : { subset: formatSubset(merge([...intervals, [next, next]])) };
    if (edit((profile) => changeRange(profile, owner, changes))) focusName(next);
  };
  const pasteList = (event: ClipboardEvent, first: number): void => {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    edit((profile) => pasteValues(profile, language, owner, readPastedValues(text, first)));
  };
  const renameEverywhere = (): void =>
    showRenameDialog({
      what: 'name prefix',
      name: spec.nls!,
      apply: (profile, prefix) => renamePrefix(profile, spec.nls!, prefix),
    });
  const typedValue = (query: string): Option[] =>
    /^-?\d+$/.test(query) && allowsValue(spec, Number(query))
      ? [{ text: `Name the value ${query}`, choose: () => focusName(Number(query)) }]
      : [];

  return (
    <>
      {values.length > 0 && (
        <table className="cells value-names">
          <thead>
            <tr>
              <th className="value-column">Value</th>
              <th>Name</th>
              <th>Key</th>
            </tr>
          </thead>
          <tbody>
            {values.map((value, index) => {
              const key = spec.nls ? valueKey(spec.nls, value) : undefined;
              const next = values[index + 1];
              return (
                <tr key={value}>
                  <td className="text">{value}</td>
                  <td className={canName ? undefined : 'text'}>
                    {canName ? (
                      <EditField
                        label={`Name of value ${value}`}
                        data-field={`name-${value}`}
                        placeholder={builtIn[value] ? `${builtIn[value]} (built in)` : 'Type a name'}
                        value={(key && table?.byKey.get(key)?.value) ?? ''}
                        apply={(profile, name) =>
                          setValueNames(profile, language, owner, new Map([[value, name.trim()]]))
                        }
                        onFocus={() => pin(value)}
                        onPaste={(event) => pasteList(event, value)}
                        onEnter={() =>
                          next !== undefined ? focusName(next) : canAdd && key && table?.byKey.has(key) && addNext()
                        }
                      />
                    ) : (
                      (builtIn[value] ?? <span className="warning-text">This unit has no name for it</span>)
                    )}
                  </td>
                  <td className="text muted clip">{key ? <code>{key}</code> : builtIn[value] && 'built in'}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      <div className="row wrap names-footer">
        {canAdd ? (
          <button className="link" onClick={addNext}>
            <Plus /> Add value
          </button>
        ) : (
          canName && (
            <Picker
              className="link"
              label="Name a value"
              placeholder="The value, such as 0"
              empty="Type a whole number within the range."
              options={typedValue}
            >
              <Plus /> Name a value
            </Picker>
          )
        )}
        {canName && (
          <button className="link" onClick={() => showPasteDialog(owner, spec)}>
            <ClipboardPaste /> Paste a list…
          </button>
        )}
        {total > limit && (
          <button className="link" onClick={() => setLimit(limit + 4 * PAGE)}>
            Show more of the {total} values
          </button>
        )}
        <span className="grow" />
        {canName && (
          <Captioned caption="Name prefix" help="nls: the start of the keys that hold the names">
            <Marked at={{ item: owner, field: 'nls' }}>
              <EditField
                label="Name prefix"
                className="mono"
                data-field="nls"
                placeholder="made when needed"
                value={spec.nls ?? ''}
                apply={(profile, prefix) => setPrefix(profile, owner, prefix.trim())}
              />
            </Marked>
          </Captioned>
        )}
      </div>
      {sharers.length > 0 && (
        <p className="muted small">
          These names also serve {listOf(sharers)}. Change the prefix to give this range its own copy, or{' '}
          <button className="link" onClick={renameEverywhere}>
            rename it in all
          </button>
          .
        </p>
      )}
    </>
  );
}
