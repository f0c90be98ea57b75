import { restResponse, xmlAnswer, type Answer } from './replies';
import { slotRoute, type Asked, type Route } from './route';
import { FOLDERS, NODE_SERVER_FAMILY, type Slot, type Slots } from './slots';

/** Uploads in both forms, and everything that reads the slots' set-up. */
export function profileRoutes(slots: Slots): Route[] {
  // On a read, slot 0 means all of them.
  const listing = (pattern: RegExp, answer: (chosen: Slot[]) => Answer): Route => ({
    method: 'GET',
    pattern,
    answer: ({ parts: [wanted = '0'] }) =>
      answer([...slots.values()].filter(({ number }) => [0, number].includes(Number(wanted)))),
  });
  return [
    slotRoute(slots, 'POST', '/rest/ns/profile/#/upload/*/*', upload),
    slotRoute(slots, 'POST', '/rest/ns/#/profile/upload/*/*', upload),
    slotRoute(slots, 'GET', '/rest/ns/#/profile/remove', (slot) => {
      slot.files = new Map();
      return restResponse(200);
    }),
    slotRoute(slots, 'GET', '/rest/ns/#/profile/reload', () => restResponse(200)),
    slotRoute(slots, 'GET', '/rest/profiles/ns/#/download/*/*', download),
    slotRoute(slots, 'GET', `/rest/profiles/family/${NODE_SERVER_FAMILY}/profile/#/download/*/*`, download),
    listing(/^\/rest\/profiles\/(?:ns\/(\d+)\/|family\/10\/)?files\/?$/, listFiles),
    listing(/^\/rest\/profiles\/ns\/(\d+)\/connection\/?$/, listConnections),
  ];
}

function upload(slot: Slot, { parts: [folder = '', name = ''], body }: Asked): Answer {
  if (!FOLDERS.includes(folder.toLowerCase())) return restResponse(404, `A profile has no folder ${folder}`);
  if (/[/\\]|^\./.test(name)) return restResponse(400, 'That is not a file’s name');
  slot.files = new Map(slot.files).set(`${folder.toLowerCase()}/${name}`, body);
  return restResponse(200);
}

function download({ files }: Slot, { parts: [folder = '', name] }: Asked): Answer {
  const body = files.get(`${folder.toLowerCase()}/${name}`);
  return body ? { status: 200, type: 'application/octet-stream', body } : restResponse(404);
}

function listFiles(slots: Slot[]): Answer {
  const folders = ({ files }: Slot): object[] =>
    FOLDERS.flatMap((folder) => {
      const file = [...files.keys()]
        .filter((path) => path.startsWith(`${folder}/`))
        .map((path) => ({ '@name': path.slice(folder.length + 1) }));
      return file.length > 0 ? { '@dir': folder, file } : [];
    });
  const profile = slots
    .filter(({ files }) => files.size > 0)
    .map((slot) => ({ '@family': NODE_SERVER_FAMILY, '@id': slot.number, files: folders(slot) }));
  return xmlAnswer({ profiles: { profile } });
}

function listConnections(slots: Slot[]): Answer {
  const connection = slots.map(({ number }) => ({
    '@profile': number,
    '@enabled': 'true',
    name: `Virtual slot ${number}`,
    ssl: false,
    sni: false,
    port: 0,
    timeout: 0,
    isyusernum: 0,
    ip: '127.0.0.1',
    baseurl: `/ns/${number}`,
    nsuser: '',
  }));
  return xmlAnswer({ connections: { connection } });
}
