import type { ReactElement } from 'react';
import { nextVersion, versionWarning, type Release } from '../../../shared/compare/release';
import { editFile, setVersion } from '../../../shared/edits/apply';
import { findFile } from '../../../shared/files/positions';
import type { Profile } from '../../../shared/profile/model';
import { SERVER_JSON, serverVersionEdits, serverVersionIn } from '../../../shared/plugin/server-version';
import { useDocuments } from '../../state/documents';
import { editText } from '../../state/editing';

/** Without `other`, `before` is what is saved. */
export function VersionBanner({ before, other }: { before: Profile; other?: Release }): ReactElement | undefined {
  const { profile, saved } = useDocuments();
  const server = findFile(profile.files, SERVER_JSON);
  const [onDisk, now] = [serverVersionIn(findFile(saved, SERVER_JSON)?.text), serverVersionIn(server?.text)];

  const warning = versionWarning(other ?? { profile: before, pluginVersion: onDisk }, { profile, pluginVersion: now });
  if (!warning)
    return now === undefined || now === onDisk ? undefined : (
      <p className="banner">Saving also sets profile_version to {now} in server.json.</p>
    );

  const version =
    profile.version !== before.version && profile.version ? profile.version : nextVersion(profile.version ?? onDisk);
  // Two numbers that were in step stay so; otherwise each counts up by itself.
  const counted = onDisk && (onDisk === (before.version ?? onDisk) ? version : nextVersion(onDisk));
  const plugin = now === onDisk ? counted : now;
  const bump = (): void =>
    editText((given) =>
      setVersion(server && plugin ? editFile(given, server, serverVersionEdits(server.text, plugin)) : given, version),
    );
  return (
    <p className="banner warning">
      <span className="grow">{warning}</span>
      <button className="button" onClick={bump}>
        Bump to {version}
        {plugin && plugin !== version && ` and ${plugin}`}
      </button>
    </p>
  );
}
