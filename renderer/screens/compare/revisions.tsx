import { useEffect, useState, type ReactElement } from 'react';
import type { Result } from '../../../shared/basics/result';
import type { Revisions } from '../../../shared/host/revisions';
import { readProfile } from '../../../shared/profile/read-profile';
import { matchesQuery } from '../../../shared/text/words';
import type { OtherProfile } from '../../flows/files/other-profile';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import type { MenuAction } from '../../ui/menu-button';
import { notify } from '../../ui/notices';
import { filterOptions, SearchList, type Option, type SearchListProps } from '../../ui/search-list';

const TAGS_IN_MENU = 5;

/** The menu's entries for the commits and the tags. They are read again when the author comes back from git. */
export function useRevisionActions(choose: (other: OtherProfile) => void): MenuAction[] {
  const grant = useDocuments((state) => state.origin?.grant?.id);
  const [listed, setListed] = useState<{ grant: string; result: Result<Revisions> }>();
  useEffect(() => {
    if (grant === undefined) return;
    const list = (): void => void host.call('listRevisions', { grant }).then((result) => setListed({ grant, result }));
    list();
    window.addEventListener('focus', list);
    return () => window.removeEventListener('focus', list);
  }, [grant]);
  if (grant === undefined) return [];

  const read = async (ref: string, name: string): Promise<void> => {
    const revision = await callOrTell('readRevision', { grant, ref });
    if (!revision || useDocuments.getState().origin?.grant?.id !== grant) return;
    const { files, pluginVersion, code } = revision;
    choose({ name, profile: readProfile(files), pluginVersion, code });
  };
  const result = listed?.grant === grant ? listed.result : undefined;
  if (result && !result.ok)
    return [{ text: 'A commit or tag', detail: 'not available', run: () => notify(result.message) }];

  const { lastCommit, commits = [], tags = [] } = result?.value ?? {};
  const name = lastCommit ? `Commit ${lastCommit}` : 'The last commit';
  const tagOptions = tags.map(({ name, date }) => ({
    text: name,
    detail: date,
    choose: () => void read(`refs/tags/${name}`, `Tag ${name}`),
  }));
  const pickTag = (): void => showPicker('tag', 'Compare with which tag?', (query) => filterOptions(tagOptions, query));
  const pickCommit = (): void =>
    showPicker('commit', 'Search by subject, date or hash', (query) => commitOptions(commits, query, read));
  return [
    { text: 'The last commit', detail: lastCommit, run: () => void read(lastCommit ?? 'HEAD', name) },
    ...(commits.length > 0 ? [{ text: 'Another commit…', run: pickCommit }] : []),
    ...tagOptions
      .slice(0, TAGS_IN_MENU)
      .map(({ text, detail, choose }) => ({ text: `Tag ${text}`, detail, run: choose })),
    ...(tags.length > TAGS_IN_MENU ? [{ text: 'Another tag…', run: pickTag }] : []),
  ];
}

/** The newest first, whatever is typed. A word that finds none may be a branch, or the hash of an older commit. */
function commitOptions(
  commits: Revisions['commits'],
  query: string,
  read: (ref: string, name: string) => unknown,
): Option[] {
  const found = commits.flatMap(({ id, date, subject }) => {
    const hash = id.slice(0, 7);
    const isFound = matchesQuery(`${subject} ${date} ${hash}`, query) || id.startsWith(query.toLowerCase());
    const choose = (): unknown => read(id, `Commit ${hash}`);
    return isFound ? [{ text: subject || '(no subject)', detail: `${date} · ${hash}`, choose }] : [];
  });
  if (found.length > 0 || /\s/.test(query)) return found;
  return [{ text: `Look up “${query}”`, detail: 'a branch or an older commit', choose: () => read(query, query) }];
}

function showPicker(kind: string, placeholder: string, options: SearchListProps['options']): void {
  void showDialog((done): ReactElement => (
    <Dialog bare title={`Choose a ${kind}`} onCancel={done}>
      <div className="palette">
        <SearchList placeholder={placeholder} options={options} onDone={done} />
      </div>
    </Dialog>
  ));
}
