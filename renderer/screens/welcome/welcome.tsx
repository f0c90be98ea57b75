// What shows while no profile is open: the ways in, the starters and the recent profiles.

import { Braces, Download, FileArchive, FilePlus2, FolderOpen, PackagePlus } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import icon from '../../../assets/icon.svg';
import { COMMANDS, type CommandId } from '../../../shared/host/commands';
import type { RecentProfile } from '../../../shared/host/contract';
import { openRecent, startProfile } from '../../flows/files/file-actions';
import { starterFiles, STARTERS } from '../../flows/files/starters';
import { NodeIcon } from '../../parts/fields/node-icon';
import { callOrTell } from '../../state/call-or-tell';
import { Section } from '../../ui/layout';
import './welcome.css';

const WAYS_IN = [
  ['open-folder', <FolderOpen />],
  ['open-zip', <FileArchive />],
  ['open-slot', <Download />],
  ['import-json', <Braces />],
] as const;

const WAYS_TO_START = [
  ['new', <FilePlus2 />],
  ['new-plugin', <PackagePlus />],
] as const;

export function Welcome({ runCommand }: { runCommand(id: CommandId): void }): ReactElement {
  const [recent, setRecent] = useState<RecentProfile[]>([]);
  useEffect(() => {
    void callOrTell('listRecent', {}).then((list) => setRecent(list ?? []));
  }, []);

  return (
    <main className="welcome">
      <header className="row">
        <img src={icon} alt="" width={56} height={56} />
        <div>
          <h1 tabIndex={-1}>ISY Profile Designer</h1>
          <p className="muted">Design a plugin’s nodes, see them as its users will, and upload them.</p>
        </div>
      </header>
      <div className="stack">
        {[WAYS_IN, WAYS_TO_START].map((ways) => (
          <div key={ways[0][0]} className="row wrap">
            {ways.map(([id, picture]) => (
              <button
                key={id}
                className={id === 'open-folder' ? 'button primary' : 'button'}
                onClick={() => runCommand(id)}
              >
                {picture} {COMMANDS[id].label}
              </button>
            ))}
          </div>
        ))}
      </div>
      <Section quiet title="Start from an example">
        <div className="starters">
          {STARTERS.map(({ folder, name, icon: picture, shows }) => (
            <button key={folder} className="card starter" onClick={() => void startProfile(name, starterFiles(folder))}>
              <NodeIcon name={picture} />
              <strong>{name}</strong> <span className="muted small">{shows}</span>
            </button>
          ))}
        </div>
      </Section>
      <Section quiet title="Recent">
        {recent.length === 0 && (
          <p className="muted">Profiles that you open are listed here. A plugin’s own folder opens too.</p>
        )}
        <ul>
          {recent.map(({ name, path }) => (
            <li key={path}>
              <button className="option recent" title={path} onClick={() => void openRecent(path)}>
                <span className="clip">{name}</span> <span className="detail clip">{path}</span>
              </button>
            </li>
          ))}
        </ul>
      </Section>
    </main>
  );
}
