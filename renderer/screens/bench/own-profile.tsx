import { useMemo, useState, type ReactElement } from 'react';
import { checkProfile } from '../../../shared/checks/check-profile';
import { groupProblems } from '../../../shared/checks/problem-groups';
import { linesOf } from '../../../shared/files/positions';
import type { Profile } from '../../../shared/profile/model';
import { ownProfile } from '../../../shared/profile/read-profile';
import { pickPlace } from '../../flows/files/pick-place';
import { ChangeList, useChanges } from '../../parts/changes/change-list';
import { FileDiffs } from '../../parts/changes/file-diffs';
import { SeverityIcon } from '../../parts/problems/problem-marks';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { useRun } from '../../state/run';
import { Checkbox } from '../../ui/layout';
import { notify } from '../../ui/notices';
import { Segmented } from '../../ui/segmented';

const PAGE = 100;

async function saveCopy({ files }: Profile): Promise<void> {
  const grant = await pickPlace('save-folder', 'profile-at-run-time');
  const saved = grant && (await callOrTell('saveCopy', { grant: grant.id, files: [...files] }));
  if (saved) notify(`Saved a copy in ${saved.path}.`);
}

/** The profile that the plugin wrote or sent while it ran. */
export function OwnProfile(): ReactElement | undefined {
  const profile = useRun((run) => run.ownProfile);
  const [view, setView] = useState<'check' | 'compare' | 'text'>('check');
  const [withHints, setWithHints] = useState(false);
  const edited = useDocuments((state) => ownProfile(state.design));
  if (!profile) return undefined;
  return (
    <div className="bench-page stack">
      <div className="row wrap">
        <Segmented
          label="Its own profile"
          value={view}
          onChange={setView}
          options={[
            ['check', 'Check it'],
            ['compare', 'Compare with yours'],
            ['text', 'Compare the text'],
          ]}
        />
        <span className="muted grow clip">The plugin made it as it ran.</span>
        {view === 'check' && (
          <Checkbox checked={withHints} onChange={setWithHints}>
            Hints
          </Checkbox>
        )}
        <button className="button" onClick={() => void saveCopy(profile)}>
          Save a copy…
        </button>
      </div>
      {view === 'check' && <Problems profile={profile} withHints={withHints} />}
      {view === 'compare' && <Changes edited={edited} profile={profile} />}
      {view === 'text' && <FileDiffs names={['Yours', 'The plugin’s']} before={edited.files} after={profile.files} />}
    </div>
  );
}

function Changes({ edited, profile }: { edited: Profile; profile: Profile }): ReactElement {
  return <ChangeList changes={useChanges(edited, profile)} />;
}

function Problems({ profile, withHints }: { profile: Profile; withHints: boolean }): ReactElement {
  const found = useMemo(() => groupProblems(checkProfile(profile)).flat(), [profile]);
  const problems = found.filter(({ severity }) => withHints || severity !== 'hint');
  const [limit, setLimit] = useState(PAGE);
  if (problems.length === 0) return <p className="banner good">The checks find no problem in it.</p>;
  return (
    <ul className="flags" aria-label="Its problems">
      {problems.slice(0, limit).map(({ severity, message, file, start }, index) => (
        <li key={index} className="row">
          <SeverityIcon severity={severity} />
          <span className="grow lines">{message}</span>
          <code className="muted">
            {file.path}:{linesOf(file).positionAt(start).line}
          </code>
        </li>
      ))}
      {problems.length > limit && (
        <li>
          <button className="link" onClick={() => setLimit(limit + PAGE)}>
            Show more of the {problems.length}
          </button>
        </li>
      )}
    </ul>
  );
}
