import { useEffect, useState, type ReactElement } from 'react';
import { nextVersion, versionWarning, type Release } from '../../../shared/compare/release';
import { setVersion } from '../../../shared/edits/apply';
import type { Profile } from '../../../shared/profile/model';
import { setPluginBump, usePluginBump } from '../../flows/files/plugin-version';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { editText } from '../../state/editing';

/** Without `other`, `before` is what is saved, and so is the `server.json` on disk. */
export function VersionBanner({ before, other }: { before: Profile; other?: Release }): ReactElement | undefined {
  const { profile, origin, saved } = useDocuments();
  const [onDisk, setOnDisk] = useState<string>();
  const grant = origin?.grant?.id;
  useEffect(() => {
    if (grant) void callOrTell('readPluginVersion', { grant }).then((read) => setOnDisk(read?.version));
  }, [grant, saved]);
  const bumped = usePluginBump();

  const warning = versionWarning(other ?? { profile: before, pluginVersion: onDisk }, {
    profile,
    pluginVersion: bumped ?? onDisk,
  });
  if (!warning)
    return bumped === undefined ? undefined : (
      <p className="banner">Saving also sets profile_version to {bumped} in server.json.</p>
    );

  const version =
    profile.version !== before.version && profile.version ? profile.version : nextVersion(profile.version ?? onDisk);
  // Two numbers that were in step stay so; otherwise each counts up by itself.
  const plugin = onDisk && (onDisk === (before.version ?? onDisk) ? version : nextVersion(onDisk));
  const bump = (): void => {
    editText((given) => setVersion(given, version));
    if (plugin) setPluginBump(version, plugin);
  };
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
