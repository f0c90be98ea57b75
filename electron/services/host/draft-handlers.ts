import type { DraftMethods } from '../../../shared/host/contract';
import type { Handlers, HostContext } from './handlers';

export function draftHandlers({ drafts, grants }: HostContext): Handlers<keyof DraftMethods> {
  return {
    listDrafts: () => drafts.list(),
    dropDraft: ({ id }) => drafts.drop(id).then(() => null),

    async keepDraft({ id, grant, ...draft }) {
      await drafts.keep(id, { ...draft, location: grant === undefined ? undefined : grants.opened(grant) });
      return null;
    },

    async restoreDraft({ id }) {
      const { name, location, base, files } = await drafts.read(id);
      return { name, base, files, grant: location && grants.grantOpened(location) };
    },
  };
}
