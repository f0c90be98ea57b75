// What `check --fix` and `--dry-run` add.

import { encodeFiles } from '../electron/services/encoding/encode-file';
import { findLinkedFiles } from '../electron/services/profiles/linked-files';
import { bytesByPath } from '../electron/services/profiles/read-profile';
import { saveProfile } from '../electron/services/profiles/save-profile';
import { Failure } from '../shared/basics/result';
import { sureFixOf } from '../shared/checks/apply-fixes';
import type { Problem, Rule } from '../shared/checks/findings/problem';
import { checkPlugin, fixAll, type Fixed } from '../shared/checks/try-fixes';
import { changedPaths } from '../shared/edits/history';
import { linkNote } from '../shared/files/linked-files';
import { findFile } from '../shared/files/positions';
import type { ProfileFile } from '../shared/files/profile-file';
import { ownProfile } from '../shared/profile/read-profile';
import { listOf, oneLine, plural } from '../shared/text/words';
import { readCode } from './check-code';
import { loadProfile } from './load-profile';
import { unifiedDiff } from './unified-diff';
import { workingPath } from './working-path';

export interface Fixing {
  fixed: Fixed[];
  /** The same in words. */
  lines: string[];
  /** Of a dry run: in the files' own bytes, and as text to be read. */
  diff?: { bytes: Buffer; text: string };
}

/** No safe fix changes code, so the gate never has to read it again. */
const noCodeFixes = (): Promise<never> => Promise.reject(new Error('--fix does not change code.'));

export async function fixProfile(path: string, rules: readonly Rule[], isDryRun: boolean): Promise<Fixing> {
  const { profile: before, location } = await loadProfile(path);
  if (!location)
    throw new Failure(
      'bad-request',
      `${path} is a JSON profile, which --fix cannot edit. Make it a folder with export -o FOLDER, and fix that.`,
    );
  // Even without --code: the gate checks each outcome against the code, and a label that looks missing may be one that
  // the plugin writes as it runs.
  const { profile, facts } = await readCode(before, location);
  const isAsked = (problem: Problem): boolean =>
    rules.some(({ id, severity }) => id === problem.rule && severity === problem.severity);
  const outcome = await fixAll(checkPlugin(profile, facts), { read: noCodeFixes, search: noCodeFixes }, (problem) =>
    isAsked(problem) ? sureFixOf(problem) : undefined,
  );
  const { fixed } = outcome;
  const after = ownProfile(outcome.after.profile);
  const paths = changedPaths(before.files, after.files);
  const verb = isDryRun ? 'Would fix' : 'Fixed';
  const lines = [
    ...fixed.map(({ rule, file, message, fix }) => `${verb} ${rule} in ${file}: ${message} → ${fix}`),
    paths.length > 0
      ? `${verb} ${plural(fixed.length, 'problem')} in ${listOf(paths, paths.length)}.`
      : 'Nothing can be fixed without your judgement.',
  ].map(oneLine);
  if (!isDryRun) {
    const written = await saveProfile(location, before.files, after.files);
    const linked = await findLinkedFiles(
      location,
      after.files.map(({ path }) => path),
    );
    lines.push(...linked.flatMap((group) => linkNote(group, written) ?? []).map(oneLine));
    return { fixed, lines };
  }

  const nameOf = (file: string): string =>
    workingPath(location.path, location.kind === 'zip' ? location.prefix + file : file);
  const diffBy = (
    read: (files: readonly ProfileFile[], file: string) => string | undefined,
    as: BufferEncoding,
  ): string =>
    paths
      .map((file) =>
        unifiedDiff(Buffer.from(nameOf(file)).toString(as), read(before.files, file), read(after.files, file)),
      )
      .join('');
  const [old, now] = [bytesByPath(await encodeFiles(before.files)), bytesByPath(await encodeFiles(after.files))];
  // One character for each byte, so that the patch suits a file in any encoding.
  const bytes = diffBy((files, file) => (files === before.files ? old : now).get(file)?.toString('latin1'), 'latin1');
  if (location.kind === 'zip' && paths.length > 0) lines.push('The diff is of files in a zip, so git cannot apply it.');
  const text = diffBy((files, file) => findFile(files, file)?.text, 'utf8');
  return { fixed, lines, diff: { bytes: Buffer.from(bytes, 'latin1'), text } };
}
