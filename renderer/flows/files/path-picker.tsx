import { CornerLeftUp, File, Folder, FolderCheck } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { FolderListing, Grant } from '../../../shared/host/contract';
import { PURPOSES, type PickPurpose } from '../../../shared/host/purposes';
import { host } from '../../host/host';
import { ask, CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { TextInput } from '../../ui/layout';
import './path-picker.css';

const ICONS = { folder: <Folder />, 'profile-folder': <FolderCheck className="good-text" />, file: <File /> };

/** The served form's file dialog: it shows the disk of the machine that serves, not the browser's. */
export async function showPathPicker(purpose: PickPurpose, suggestedName?: string): Promise<Grant | undefined> {
  // Listed first, so that nothing replaces the path while the user types it.
  const first = await host.call('browse', { purpose });
  return showDialog<Grant>((done) => (
    <PathPicker
      purpose={purpose}
      suggestedName={suggestedName}
      first={first.ok ? first.value : undefined}
      done={done}
    />
  ));
}

interface PathPickerProps {
  purpose: PickPurpose;
  suggestedName?: string;
  first?: FolderListing;
  done: Done<Grant>;
}

function PathPicker({ purpose, suggestedName, first, done }: PathPickerProps): ReactElement {
  const suggestionIn = (folder: string): string =>
    suggestedName ? folder.replace(/[\\/]?$/, folder.includes('\\') ? '\\' : '/') + suggestedName : folder;
  const [listing, setListing] = useState(first);
  const [path, setPath] = useState(first ? suggestionIn(first.path) : '');
  const [error, setError] = useState<string>();
  const { title, verb } = PURPOSES[purpose];

  const browse = async (folder?: string): Promise<void> => {
    const result = await host.call('browse', { purpose, path: folder });
    setError(result.ok ? undefined : result.message);
    if (!result.ok) return;
    setListing(result.value);
    setPath(suggestionIn(result.value.path));
  };
  const submit = async (): Promise<void> => {
    const result = await host.call('pickPath', { purpose, path });
    if (!result.ok) return setError(result.message);
    const replaces = verb === 'Export' && result.value.exists;
    if (!replaces || (await ask('Replace the file?', `${path} exists already.`, 'Replace'))) done(result.value.grant);
  };

  return (
    <Dialog
      title={title}
      width={600}
      refusal={error}
      onCancel={() => done()}
      onSubmit={() => void submit()}
      actions={<CancelOr submit={verb} onCancel={() => done()} />}
    >
      <TextInput label="Path" mono autoFocus value={path} onChange={setPath} />
      <div className="card folder-listing">
        {listing?.parent !== undefined && (
          <button type="button" className="option" onClick={() => void browse(listing.parent)}>
            <CornerLeftUp /> Up one folder
          </button>
        )}
        {listing?.entries.map((entry) => (
          <button
            type="button"
            key={entry.path}
            className="option"
            onClick={() => (entry.kind === 'file' ? setPath(entry.path) : void browse(entry.path))}
          >
            {ICONS[entry.kind]} <span className="clip">{entry.name}</span>
            {entry.kind === 'profile-folder' && <span className="detail">profile</span>}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
