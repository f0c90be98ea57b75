import { Search } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { groupBy } from '../../shared/basics/collections';
import { unsavedPaths, useDocuments } from '../state/documents';
import { useTrailingReading } from '../state/reading';
import { runCommand } from './commands';
import { DefinitionList } from './definition-list';
import { NavLink } from './nav-link';
import { SCREEN_LINKS } from './screens';
import { shortcutText } from './shortcuts';
import './sidebar.css';

export function Sidebar(): ReactElement {
  const counts = useTrailingReading((_, table) =>
    Object.fromEntries(SCREEN_LINKS.map(({ screen, count }) => [screen, count?.(table)])),
  );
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
        {[...groupBy(SCREEN_LINKS, ({ section }) => section)].map(([section, links]) => (
          <Fragment key={section}>
            <h2 className="eyebrow nav-heading">{section}</h2>
            {links.map(({ screen, title }) => (
              <NavLink key={screen} place={{ screen }} detail={counts[screen]}>
                {title}
              </NavLink>
            ))}
          </Fragment>
        ))}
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
