import { Plus, Search, X } from 'lucide-react';
import { useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { AddNode } from '../flows/nodes/add-node';
import { AddEditor } from '../parts/pickers/new-editor';
import { useDocuments } from '../state/documents';
import { go, useNavigation } from '../state/navigation';
import type { ScreenId } from '../state/place';
import { useSettled } from '../state/settled';
import { useLater } from '../ui/later';
import { fuzzy } from '../ui/matching';
import { Segmented } from '../ui/segmented';
import { runCommand } from './commands';
import { DefinitionList } from './definition-list';
import { NavLink } from './nav-link';
import { SCREEN_LINKS } from './screens';
import { shortcutText } from './shortcuts';
import { findRows, placeOfRow, type Section } from './sidebar-rows';
import './sidebar.css';

const TITLES: Record<Section, string> = { nodes: 'Nodes', editors: 'Editors', files: 'Files' };
const SECTIONS = Object.keys(TITLES) as Section[];
const SECTION_OF: Partial<Record<ScreenId, Section>> = {
  node: 'nodes',
  family: 'nodes',
  editor: 'editors',
  encoded: 'editors',
  file: 'files',
};

export function Sidebar(): ReactElement {
  const { design, table } = useSettled();
  const paths = useDocuments(useShallow((state) => state.profile.files.map((file) => file.path)));
  const place = useNavigation((state) => state.place);
  const [section, setSection] = useState(SECTION_OF[place.screen] ?? 'nodes');
  const [text, setText] = useState('');
  const [followed, setFollowed] = useState(place);
  if (place !== followed) {
    setFollowed(place);
    const wanted = SECTION_OF[place.screen] ?? section;
    // A filter that was meant for one list would hide the way in another.
    if (wanted !== section) setText('');
    setSection(wanted);
  }

  const query = text.trim();
  const matcher = useLater(fuzzy);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The matcher's arrival changes what is found.
  const found = useMemo(() => findRows(design, table, paths, query), [design, table, paths, query, matcher]);
  const elsewhere = SECTIONS.filter((each) => found[each].length > 0);
  const root = useRef<HTMLElement>(null);
  const Add = section === 'nodes' ? AddNode : AddEditor;

  const onFilterKey = (event: KeyboardEvent): void => {
    const best = found[section][0] ?? (elsewhere[0] && found[elsewhere[0]][0]);
    if (event.key === 'Escape') setText('');
    else if (event.key === 'ArrowDown') root.current?.querySelector<HTMLElement>('.nav-link')?.focus();
    else if (event.key === 'Enter' && query && best && !event.nativeEvent.isComposing) go(placeOfRow(design, best));
    else return;
    event.preventDefault();
  };

  return (
    <nav ref={root} className="sidebar" aria-label="Profile">
      <Segmented
        label="List"
        value={section}
        onChange={setSection}
        options={SECTIONS.map((each) => [
          each,
          each === 'files' ? TITLES[each] : `${TITLES[each]} ${found[each].length}`,
        ])}
      />
      <div className="sidebar-filter row">
        <span className="grow">
          <input
            className="input"
            type="search"
            aria-label="Filter the sidebar"
            placeholder="Filter…"
            spellCheck={false}
            value={text}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={onFilterKey}
          />
          {text && (
            <button className="icon-button" aria-label="Clear the filter" tabIndex={-1} onClick={() => setText('')}>
              <X />
            </button>
          )}
        </span>
        {section !== 'files' && (
          <Add className="icon-button">
            <Plus />
          </Add>
        )}
      </div>
      {found[section].length === 0 && (
        <div className="sidebar-empty stack">
          <p className="muted" role="status">
            No {TITLES[section].toLowerCase()} {query ? 'match' : 'yet'}.
          </p>
          {query &&
            elsewhere.map((each) => (
              <button key={each} className="link" onClick={() => setSection(each)}>
                {found[each].length} in {TITLES[each]}
              </button>
            ))}
        </div>
      )}
      <DefinitionList rows={found[section]} isGrouped={section === 'nodes' && !query} name={`${section} ${query}`} />
      <div className="sidebar-rest">
        {SCREEN_LINKS.map(({ screen, title, count }) => (
          <NavLink key={screen} place={{ screen }} isCurrent={place.screen === screen} detail={count?.(table)}>
            {title}
          </NavLink>
        ))}
        <button className="go-to row muted" onClick={() => runCommand('go-to')}>
          <Search /> <span className="grow clip">Go to anything</span>{' '}
          <span className="small">{shortcutText('go-to')}</span>
        </button>
      </div>
    </nav>
  );
}
