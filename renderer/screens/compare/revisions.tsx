import { useEffect, useState, type ReactElement } from 'react';
import type { Result } from '../../../shared/basics/result';
import type { Revisions } from '../../../shared/host/revisions';
import { readProfile } from '../../../shared/profile/read-profile';
import type { OtherProfile } from '../../flows/files/other-profile';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import type { MenuAction } from '../../ui/menu-button';
import { notify } from '../../ui/notices';
import { filterOptions, SearchList } from '../../ui/search-list';

const TAGS_IN_MENU = 5;

/** The menu's entries for the last commit and the tags. They are read again when the author comes back from git. */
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
    if (revision && useDocuments.getState().origin?.grant?.id === grant)
      choose({ name, profile: readProfile(revision.files), pluginVersion: revision.pluginVersion });
  };
  const readTag = (name: string | undefined): void => void (name && read(`refs/tags/${name}`, `Tag ${name}`));
  const result = listed?.grant === grant ? listed.result : undefined;
  if (result && !result.ok)
    return [{ text: 'A commit or tag', detail: 'not available', run: () => notify(result.message) }];

  const { lastCommit, tags = [] } = result?.value ?? {};
  const name = lastCommit ? `Commit ${lastCommit}` : 'The last commit';
  const pickTag = (): void => void showDialog<string>((close) => <TagDialog tags={tags} close={close} />).then(readTag);
  return [
    { text: 'The last commit', detail: lastCommit, run: () => void read(lastCommit ?? 'HEAD', name) },
    ...tags
      .slice(0, TAGS_IN_MENU)
      .map((tag) => ({ text: `Tag ${tag.name}`, detail: tag.date, run: () => readTag(tag.name) })),
    ...(tags.length > TAGS_IN_MENU ? [{ text: 'Another tag…', run: pickTag }] : []),
  ];
}

function TagDialog({ tags, close }: { tags: Revisions['tags']; close: Done<string> }): ReactElement {
  const options = tags.map(({ name, date }) => ({ text: name, detail: date, choose: () => close(name) }));
  return (
    <Dialog bare title="Choose a tag" onCancel={() => close()}>
      <div className="palette">
        <SearchList
          placeholder="Compare with which tag?"
          options={(query) => filterOptions(options, query)}
          onDone={() => {}}
        />
      </div>
    </Dialog>
  );
}
