import type { Profile } from '../../../shared/profile/model';
import { tryEdit } from '../../state/editing';
import { askTexts } from '../../ui/texts-dialog';

interface Renaming {
  /** What is renamed, such as "NLS scope". */
  what: string;
  name: string;
  apply(profile: Profile, name: string): Profile;
}

/** For a name that several things share, which a field would change for one of them only. */
export function showRenameDialog({ what, name, apply }: Renaming): void {
  askTexts({
    title: `Rename the ${what} ${name}`,
    submit: 'Rename',
    fields: { [`New ${what}`]: name },
    note: 'Every use follows, and so do its keys in every language.',
    apply: ([text]) => (text ? tryEdit((profile) => apply(profile, text)).refusal : `The ${what} cannot be empty.`),
  });
}
