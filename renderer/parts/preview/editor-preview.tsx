import { useState, type ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { formatReported, sampleOf, type Value } from '../../../shared/editors/format-value';
import { usersOf } from '../../../shared/editors/resolve-editor';
import { distinctPathOf } from '../../../shared/labels/distinct-names';
import type { RangeSpec } from '../../../shared/profile/model';
import { useDesign } from '../../state/documents';
import { follow, showItem, useTable } from '../../state/navigation';
import { setSample } from '../../state/samples';
import { Section } from '../../ui/layout';
import { ProgramCard } from './program-card';
import { ValueInput } from './value-input';

const FIRST_USES = 8;

export function EditorPreview({ id, ranges }: { id: string; ranges: readonly RangeSpec[] }): ReactElement {
  const [design, table] = [useDesign(), useTable()];
  const [tried, setTried] = useState<Value>();
  const [showsAll, setShowsAll] = useState(false);
  const users = usersOf(design, id);
  const shown = showsAll ? users : users.slice(0, FIRST_USES);
  const value = tried && ranges.some(({ uom }) => uom === tried.uom) ? tried : sampleOf(table, ranges);
  const tryValue = (changed: Value): void => {
    setTried(changed);
    for (const user of shown) setSample(user, changed);
  };
  return (
    <>
      {ranges.length > 0 && (
        <Section quiet title="The control">
          <div className="card stack">
            <ValueInput label="Sample value" ranges={ranges} value={value} onChange={tryValue} />
            <p className="muted">
              Value {value.value} shows as <strong className="shown-as">{formatReported(table, ranges, value)}</strong>
            </p>
          </div>
        </Section>
      )}
      <Section quiet title="Used by">
        <ul className="card stack">
          {users.length === 0 && (
            <li className="muted">Nothing yet. Pick it as the editor of a status or a parameter.</li>
          )}
          {shown.map((user) => (
            <li key={user.address} className="row">
              <button className="link grow" onClick={() => showItem(user.address, 'editor', follow)}>
                <span className="clip">{distinctPathOf(design, table, user)}</span>
              </button>
              <span className="muted small">{user.kind}</span>
            </li>
          ))}
          {users.length > shown.length && (
            <li>
              <button className="link" onClick={() => setShowsAll(true)}>
                Show all {users.length}
              </button>
            </li>
          )}
        </ul>
      </Section>
      <ProgramCard items={unique(shown.map((user) => (user.kind === 'parameter' ? user.command : user)))} />
    </>
  );
}
