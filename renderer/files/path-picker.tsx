import { CornerLeftUp, FileArchive, Folder, FolderCheck } from 'lucide-react';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import type { FolderListing, Grant, PickPurpose } from '../../shared/host/contract';
import { ask, CancelOr, Dialog } from '../controls/dialog';
import { TextInput } from '../controls/layout';
import { host } from '../host/host';
import { showDialog, type Done } from '../state/dialogs';
import './path-picker.css';

const WORDING: Record<PickPurpose, { title: string; submit: string }> = {
  'open-folder': { title: 'Open a profile or plugin folder', submit: 'Open' },
  'open-zip': { title: 'Open a zip', submit: 'Open' },
  'save-folder': { title: 'Save the profile in a folder', submit: 'Save' },
  'export-zip': { title: 'Export a zip', submit: 'Export' },
};

const ICONS = { folder: <Folder />, 'profile-folder': <FolderCheck className="good-text" />, zip: <FileArchive /> };

/** The served form's file dialog: it shows the disk of the machine that serves, not the browser's. */
export function showPathPicker(purpose: PickPurpose, suggestedName?: string): Promise<Grant | undefined> {
  return showDialog<Grant>((done) => <PathPicker purpose={purpose} suggestedName={suggestedName} done={done} />);
}

interface PathPickerProps {
  purpose: PickPurpose;
  suggestedName?: string;
  done: Done<Grant>;
}

function PathPicker({ purpose, suggestedName, done }: PathPickerProps): ReactElement {
  const [listing, setListing] = useState<FolderListing>();
  const [path, setPath] = useState('');
  const [error, setError] = useState<string>();
  const typed = useRef(false);

  const browse = useCallback(
    async (folder?: string): Promise<void> => {
      const result = await host.call('browse', { path: folder });
      setError(result.ok ? undefined : result.message);
      if (!result.ok) return;
      setListing(result.value);
      const separator = result.value.path.includes('\\') ? '\\' : '/';
      const suggestion = suggestedName
        ? result.value.path.replace(/[\\/]?$/, separator) + suggestedName
        : result.value.path;
      // The first listing may arrive after the user has begun to type.
      if (folder !== undefined || !typed.current) setPath(suggestion);
    },
    [suggestedName],
  );
  useEffect(() => void browse(), [browse]);

  const submit = async (): Promise<void> => {
    const result = await host.call('pickPath', { purpose, path });
    if (!result.ok) return setError(result.message);
    const replaces = purpose.startsWith('export') && result.value.exists;
    if (!replaces || (await ask('Replace the file?', `${path} exists already.`, 'Replace'))) done(result.value.grant);
  };
  const type = (text: string): void => {
    typed.current = true;
    setPath(text);
  };

  const entries = listing?.entries.filter(({ kind }) => kind !== 'zip' || purpose.endsWith('zip')) ?? [];
  const { title, submit: verb } = WORDING[purpose];
  return (
    <Dialog
      title={title}
      width={600}
      refusal={error}
      onCancel={() => done()}
      onSubmit={() => void submit()}
      actions={<CancelOr submit={verb} onCancel={() => done()} />}
    >
      <TextInput label="Path" mono autoFocus value={path} onChange={type} />
      <div className="card folder-listing">
        {listing?.parent !== undefined && (
          <button type="button" className="option" onClick={() => void browse(listing.parent)}>
            <CornerLeftUp /> Up one folder
          </button>
        )}
        {entries.map((entry) => (
          <button
            type="button"
            key={entry.path}
            className="option"
            onClick={() => (entry.kind === 'zip' ? type(entry.path) : void browse(entry.path))}
          >
            {ICONS[entry.kind]} <span className="clip">{entry.name}</span>
            {entry.kind === 'profile-folder' && <span className="detail">profile</span>}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
