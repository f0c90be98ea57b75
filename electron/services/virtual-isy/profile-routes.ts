import { restResponse, xmlAnswer, type Answer } from './replies';
import type { Slot } from './slots';

// Written from the protocol, apart from the client, so that each can prove the other wrong.
export interface Route {
  method: 'GET' | 'POST';
  pattern: RegExp;
  /** `captures` are the pattern's groups, decoded. */
  answer(captures: string[], body: Buffer): Answer;
}

const NODE_SERVER_FAMILY = 10;

export function profileRoutes(slots: Map<number, Slot>): Route[] {
  const folderOf = (slot = '', folder = ''): Map<string, Buffer> | undefined =>
    slots.get(Number(slot))?.get(folder.toLowerCase());

  return [
    {
      method: 'POST',
      pattern: /^\/rest\/ns\/profile\/(\d+)\/upload\/([^/]+)\/([^/]+)$/,
      answer([slot, folder, name = ''], body) {
        const files = folderOf(slot, folder);
        if (!files) return restResponse(404);
        if (/[/\\]/.test(name)) return restResponse(400);
        files.set(name, body);
        return restResponse(200);
      },
    },
    {
      method: 'GET',
      pattern: /^\/rest\/profiles\/ns\/(\d+)\/files\/?$/,
      answer([slot]) {
        const wanted = Number(slot);
        if (wanted !== 0 && !slots.has(wanted)) return restResponse(404);
        const profile = [...slots]
          .filter(([id]) => wanted === 0 || id === wanted)
          .map(([id, folders]) => ({ '@family': NODE_SERVER_FAMILY, '@id': id, files: listFolders(folders) }))
          .filter(({ files }) => files.length > 0);
        return xmlAnswer({ profiles: { profile } });
      },
    },
    {
      method: 'GET',
      pattern: /^\/rest\/profiles\/ns\/(\d+)\/download\/([^/]+)\/([^/]+)$/,
      answer([slot, folder, name = '']) {
        const body = folderOf(slot, folder)?.get(name);
        return body ? { status: 200, type: 'application/octet-stream', body } : restResponse(404);
      },
    },
  ];
}

function listFolders(slot: Slot): object[] {
  return [...slot]
    .filter(([, files]) => files.size > 0)
    .map(([folder, files]) => ({ '@dir': folder, file: [...files.keys()].map((name) => ({ '@name': name })) }));
}
