// The frame that every screen stands in, so that titles, views and the way back work alike everywhere.

import { ArrowLeft } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { nameOf } from '../../../shared/labels/labels';
import { findItem } from '../../../shared/profile/items';
import type { Item } from '../../../shared/profile/model';
import { setView } from '../../state/code-places';
import { useDesign, useDocuments } from '../../state/documents';
import { identityOf } from '../../state/identity';
import { goBack, showSource, stopTowards, useNavigation, useTable, type View } from '../../state/navigation';
import { useReading } from '../../state/reading';
import { Segmented } from '../../ui/segmented';
import { SourcePane } from '../monaco/source-pane';
import { FormAndSource } from './form-and-source';
import { WrittenBanner } from './written-banner';
import './screen.css';

interface ScreenProps {
  title: ReactNode;
  /** The item that the screen is about, if it is about one. */
  item?: Item;
  /** The file that holds what the form edits. Without one, the screen has no source view. */
  path?: string;
  actions?: ReactNode;
  /** The content scrolls by itself. */
  fills?: boolean;
  /** Views that only this screen has. Each takes the whole of it. */
  ownViews?: readonly { id: View; title: string; content: ReactNode }[];
  children: ReactNode;
}

/** The frame of a form: its title, and the form, its source or both. */
export function Screen({ title, item, path, actions, fills, ownViews = [], children }: ScreenProps): ReactElement {
  const wanted = useNavigation((state) => state.view);
  const own = ownViews.find(({ id }) => id === wanted);
  const view = own || (path !== undefined && (wanted === 'source' || wanted === 'both')) ? wanted : 'design';
  const labelsPath = useReading((_, table) => table?.file.path);
  const fault = useDocuments(({ profile }) => profile.xmlFiles.find(({ file }) => file.path === path)?.document.fault);
  return (
    <>
      <header className="screen-header row" data-address={item?.address}>
        <BackLink />
        <h1 className="clip" tabIndex={-1}>
          {title}
        </h1>
        {actions}
        <span className="grow" />
        {path !== undefined && (
          <Segmented
            label="View"
            value={view}
            onChange={setView}
            options={[
              ['design', 'Design'],
              ...ownViews.map(({ id, title }) => [id, title] as const),
              ['source', 'Source'],
              ['both', 'Both'],
            ]}
          />
        )}
      </header>
      {fault && view === 'design' && (
        <div className="banner error paused" role="alert">
          <span className="grow">
            This form is paused while {path} is malformed. {fault.message}.
          </span>
          <button className="link" onClick={() => showSource(path!, fault)}>
            Show the fault
          </button>
        </div>
      )}
      {!own && path !== undefined && <WrittenBanner paths={[path, labelsPath]} />}
      {own ? (
        own.content
      ) : (
        <FormAndSource
          form={
            view !== 'source' && (
              <div key={item && identityOf(item)} className={fills ? 'form fills' : 'form'} inert={fault !== undefined}>
                {children}
              </div>
            )
          }
          source={view !== 'design' && path !== undefined && <SourcePane path={path} withTabs />}
        />
      )}
    </>
  );
}

function BackLink(): ReactElement | undefined {
  const [design, table] = [useDesign(), useTable()];
  const from = useNavigation((state) => (state.isDetour ? stopTowards('back')?.place : undefined));
  if (!from) return undefined;
  const item = from.screen === 'node' && from.target !== undefined ? findItem(design, from.target) : undefined;
  const name = item?.kind === 'nodeDef' ? nameOf(table, item) : undefined;
  return (
    <button className="link back" aria-label={name ? `Back to ${name}` : 'Back to the last screen'} onClick={goBack}>
      <ArrowLeft /> <span className="clip">{name ?? 'Back'}</span>
    </button>
  );
}
