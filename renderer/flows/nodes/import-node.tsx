import { useMemo, useState, type ReactElement } from 'react';
import { attempt, Refusal } from '../../../shared/edits/apply';
import { importNodeDef } from '../../../shared/edits/import-node';
import { nameOf } from '../../../shared/labels/labels';
import { tableFor } from '../../../shared/nls/nls-table';
import type { NodeDef } from '../../../shared/profile/model';
import { malformedFiles, readProfile } from '../../../shared/profile/read-profile';
import { useDesign } from '../../state/documents';
import { edit } from '../../state/editing';
import { showItem } from '../../state/navigation';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { pickOtherProfile, type OtherProfile } from '../files/other-profile';
import { starterFiles, STARTERS } from '../files/starters';

export const showImportNode = (): void => void showDialog((done) => <ImportNode done={done} />);

function ImportNode({ done }: { done: Done<never> }): ReactElement {
  const design = useDesign();
  const [source, setSource] = useState<OtherProfile>();
  const [node, setNode] = useState<NodeDef>();
  const choose = (other: OtherProfile | undefined): void => {
    if (!other) return;
    setSource(other);
    setNode(other.profile.nodeDefs[0]);
  };
  const starters = (): MenuAction[] =>
    STARTERS.map(({ name, folder }) => ({
      text: name,
      run: () => choose({ name, profile: readProfile(starterFiles(folder)) }),
    }));

  const outcome = useMemo(
    () => source && node && attempt(() => importNodeDef(design, source.profile, node)),
    [design, source, node],
  );
  const imported = outcome instanceof Refusal ? undefined : outcome;
  const submit = (): void => {
    done();
    if (imported) showItem(edit(() => imported)?.address);
  };

  return (
    <Dialog
      title="Import a node definition"
      refusal={outcome instanceof Refusal ? outcome.message : undefined}
      onCancel={() => done()}
      onSubmit={submit}
      actions={<CancelOr submit="Import" disabled={!imported} onCancel={() => done()} />}
    >
      <p className="muted">It comes with the editors and labels that it needs.</p>
      <div className="row">
        <button
          type="button"
          className="button"
          autoFocus
          onClick={() => void pickOtherProfile('open-folder').then(choose)}
        >
          From a folder…
        </button>
        <button type="button" className="button" onClick={() => void pickOtherProfile('open-zip').then(choose)}>
          From a zip…
        </button>
        <MenuButton label="From an example" className="button" actions={starters}>
          From an example
        </MenuButton>
      </div>
      {source && (
        <div className="card short-list" role="radiogroup" aria-label={`Node definitions of ${source.name}`}>
          {source.profile.nodeDefs.length === 0 && `${source.name} has no node definition.`}
          {source.profile.nodeDefs.map((each) => (
            <label key={each.address} className="row">
              <input type="radio" name="node" checked={each === node} onChange={() => setNode(each)} />
              <span className="clip grow">{nameOf(tableFor(source.profile.tables), each)}</span>{' '}
              <code className="muted clip">{each.id}</code>
            </label>
          ))}
        </div>
      )}
      {(source ? malformedFiles(source.profile) : []).map(({ file }) => (
        <p key={file.path} className="banner warning">
          Its {file.path} is malformed, so what that defines cannot come along.
        </p>
      ))}
      {imported && imported.notes.length > 0 && <p className="banner">{imported.notes.join(' ')}</p>}
    </Dialog>
  );
}
