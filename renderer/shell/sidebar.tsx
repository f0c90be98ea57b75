import { Search } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { unsavedPaths, useDocuments } from '../state/documents';
import { useReading } from '../state/reading';
import { runCommand } from './commands';
import { DefinitionList } from './definition-list';
import { NavLink } from './nav-link';
import { shortcutText } from './shortcuts';

export function Sidebar(): ReactElement {
  const { labels, formats } = useReading((_, table) => ({
    labels: table?.entries.length ?? 0,
    formats: table?.entries.filter(({ key }) => key.startsWith('PGM-')).length ?? 0,
  }));
  const paths = useDocuments(useShallow((state) => state.profile.files.map((file) => file.path)));
  const unsaved = useDocuments(useShallow(unsavedPaths));
  return (
    <nav className="sidebar" aria-label="Profile">
      <button className="input muted" onClick={() => runCommand('go-to')}>
        <Search /> <span className="grow clip">Go to anything</span>{' '}
        <span className="small">{shortcutText('go-to')}</span>
      </button>
      <DefinitionList />
      <div className="sidebar-rest">
        <h2 className="eyebrow nav-heading">Text</h2>
        <NavLink place={{ screen: 'labels' }} detail={labels}>
          Labels (NLS)
        </NavLink>
        <NavLink place={{ screen: 'formats' }} detail={formats}>
          Program formats
        </NavLink>
        <h2 className="eyebrow nav-heading">Release</h2>
        <NavLink place={{ screen: 'compare' }}>Compare</NavLink>
        <NavLink place={{ screen: 'bench' }}>Test bench</NavLink>
        <h2 className="eyebrow nav-heading">Files</h2>
        {paths.map((path) => (
          <NavLink
            key={path}
            mono
            place={{ screen: 'file', target: path }}
            problemsAt={{ path }}
            detail={unsaved.includes(path) && <span title="Edited">●</span>}
          >
            {path}
          </NavLink>
        ))}
      </div>
    </nav>
  );
}
