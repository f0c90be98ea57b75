// The top floor: it lays out the window, and is the only folder that knows every screen and command.

import { CircleAlert, X } from 'lucide-react';
import { Fragment, useEffect, type ReactElement } from 'react';
import { Welcome } from '../screens/welcome/welcome';
import { useDocuments } from '../state/documents';
import { useDialogs } from '../ui/dialogs';
import { dismiss, useNotices } from '../ui/notices';
import { runCommand } from './commands';
import { Designer } from './designer';
import { keepFocus } from './keep-focus';
import { showReviews } from './show-reviews';
import './shell.css';

export function App(): ReactElement {
  const session = useDocuments((state) => (state.origin ? state.session : undefined));
  useEffect(keepFocus, []);
  useEffect(showReviews, []);
  return (
    <>
      {session === undefined ? <Welcome runCommand={runCommand} /> : <Designer key={session} />}
      <Dialogs />
      <Notices />
    </>
  );
}

function Dialogs(): ReactElement[] {
  return useDialogs((state) => state.open).map(({ id, content }) => <Fragment key={id}>{content}</Fragment>);
}

function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" data-react-aria-top-layer>
      {notices.map((notice) => (
        <div key={notice.text} className="notice row" role={notice.tone === 'error' ? 'alert' : 'status'}>
          {notice.tone === 'error' && <CircleAlert className="error-text" />}
          <span className="grow">{notice.text}</span>
          <button className="icon-button" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            <X />
          </button>
        </div>
      ))}
    </div>
  );
}
