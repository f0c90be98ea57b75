import { dirname } from 'node:path';
import type { RevisionMethods } from '../../../shared/host/revisions';
import { readProfileAt } from '../profiles/read-profile';
import type { Handlers, HostContext } from './handlers';

export function revisionHandlers({ grants }: HostContext): Handlers<keyof RevisionMethods> {
  return {
    async listRevisions({ grant }) {
      const { kind, path } = grants.opened(grant);
      return (await import('../git/repository')).listRevisions(kind === 'zip' ? dirname(path) : path);
    },

    async readRevision({ grant, ref }) {
      const location = grants.opened(grant);
      const { files } = await readProfileAt(location.path);
      const revision = await (await import('../profiles/read-revision')).readRevision(location, ref, files);
      return { ...revision, code: await (await import('../profiles/compared-code')).readCodeAt(location, ref) };
    },
  };
}
