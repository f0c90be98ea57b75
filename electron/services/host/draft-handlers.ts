import { Failure } from '../../../shared/basics/result';
import { applyChanges, sameEncoding } from '../../../shared/edits/history';
import { encodingAfterEdit } from '../../../shared/files/declared-encoding';
import { findFile } from '../../../shared/files/positions';
import { byPath, type ProfileFile } from '../../../shared/files/profile-file';
import type { DraftMethods } from '../../../shared/host/contract';
import type { Handlers, HostContext } from './handlers';

export function draftHandlers({ drafts, grants }: HostContext): Handlers<keyof DraftMethods> {
  const bases = new Map<string, ProfileFile[]>();
  return {
    listDrafts: () => drafts.list(),

    async dropDraft({ id }) {
      bases.delete(id);
      await drafts.drop(id);
      return null;
    },

    async keepDraft({ id, name, grant, base = bases.get(id), changes }) {
      const location = grant === undefined ? undefined : grants.opened(grant);
      if (!base) throw new Failure('bad-request', 'The first copy of a draft must hold its files.');
      bases.set(id, base);
      await drafts.keep(id, { name, location, base, files: applyChanges(base, changes).sort(byPath) });
      return null;
    },

    async restoreDraft({ id }) {
      const { name, location, base, files } = await drafts.read(id);
      return {
        name,
        base,
        files: files.map((file) => withDeclaredEncoding(file, base)),
        grant: location && grants.grantOpened(location),
      };
    },
  };
}

/** In a draft of an older release, a file kept its encoding when its declaration was edited. */
function withDeclaredEncoding(file: ProfileFile, base: readonly ProfileFile[]): ProfileFile {
  const saved = findFile(base, file.path);
  if (!saved || !sameEncoding(saved.encoding, file.encoding)) return file;
  return { ...file, encoding: encodingAfterEdit(saved, file.text) };
}
