// The open profile against an earlier one: what changes for users, and what breaks their programs.

import { ChevronDown } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { releaseNotes } from '../../../shared/compare/release';
import { ownFiles } from '../../../shared/files/plugin-file';
import { ownProfile, readProfile } from '../../../shared/profile/read-profile';
import { downloadFromSlot } from '../../flows/controller/slot-dialog';
import { pickOtherProfile, type OtherProfile } from '../../flows/files/other-profile';
import { ChangeList, useChanges } from '../../parts/changes/change-list';
import { Screen } from '../../parts/frame/screen';
import { useDocuments } from '../../state/documents';
import { CopyButton } from '../../ui/copy-button';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { notify } from '../../ui/notices';
import { Segmented } from '../../ui/segmented';
import { useRevisionActions } from './revisions';
import { TextComparison } from './text-comparison';
import { VersionBanner } from './version-banner';

interface Other extends OtherProfile {
  /** A slot holds no version to compare with. */
  readonly isSlot?: boolean;
}

const useOther = create<{ other?: Other }>(() => ({}));
useDocuments.subscribe(
  (state, previous) => state.session !== previous.session && useOther.setState({ other: undefined }),
);

const choose = (other: Other | undefined): void => other && useOther.setState({ other });

async function chooseSlot(): Promise<void> {
  const slot = await downloadFromSlot('Compare');
  if (slot?.warning) notify(slot.warning, 'error');
  choose(slot && { name: slot.name, profile: readProfile(slot.files), isSlot: true });
}

const sources = (revisions: readonly MenuAction[]): MenuAction[] => [
  { text: 'What is saved', run: () => useOther.setState({ other: undefined }) },
  ...revisions,
  { text: 'Another folder…', run: () => void pickOtherProfile('open-folder', { withCode: true }).then(choose) },
  { text: 'A zip…', run: () => void pickOtherProfile('open-zip', { withCode: true }).then(choose) },
  { text: 'A controller’s slot…', run: () => void chooseSlot() },
];

export function CompareScreen(): ReactElement {
  const [profile, saved] = [useDocuments((state) => ownProfile(state.profile)), useDocuments((state) => state.saved)];
  const other = useOther((state) => state.other);
  const before = useMemo(() => other?.profile ?? readProfile(ownFiles(saved)), [other, saved]);
  const name = other?.name ?? 'What is saved';
  const [view, setView] = useState<'meaning' | 'text'>('meaning');
  const revisions = useRevisionActions(choose);
  const changes = useChanges(before, profile);
  return (
    <Screen fills title="Compare">
      <div className="row wrap">
        <MenuButton label={`Compare with: ${name}`} className="button" actions={() => sources(revisions)}>
          <span className="muted">With</span> <span className="clip">{name}</span> <ChevronDown />
        </MenuButton>
        <Segmented
          label="Show"
          value={view}
          onChange={setView}
          options={[
            ['meaning', 'For users'],
            ['text', 'Text'],
          ]}
        />
        <span className="grow" />
        <CopyButton
          label="Copy release notes"
          text={typeof changes === 'string' ? undefined : releaseNotes(changes, profile.version)}
        />
      </div>
      {!other?.isSlot && <VersionBanner before={before} other={other} />}
      {view === 'meaning' ? <ChangeList changes={changes} /> : <TextComparison name={name} other={other} />}
    </Screen>
  );
}
