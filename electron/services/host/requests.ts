import * as z from 'zod';
import { Failure } from '../../../shared/basics/result';
import type { HostMethod, HostRequest } from '../../../shared/host/contract';
import { PICK_PURPOSES } from '../../../shared/host/purposes';
import { connectionSettings } from '../settings/connections';
import { documentPath, documents, fileChanges, profileFiles as files } from '../settings/file-schema';
import { benchSettings, paneLayout } from '../settings/settings';

const nothing = z.object({});
const grant = z.string();
const path = z.string().refine((text) => text !== '' && !text.includes('\0'), 'not a path');
const purpose = z.enum(PICK_PURPOSES);

const id = z.uuid();
const text = z.string();
const connection = text;
const inSlot = { connection, slot: z.number() };

const values = z.array(z.tuple([text, z.object({ value: text, uom: text.optional() })]));
const call = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['install', 'add-all']) }),
  z.object({ kind: z.enum(['query', 'status', 'remove', 'enable', 'disable']), address: text }),
  z.object({ kind: z.literal('rename'), address: text, name: text }),
  z.object({ kind: z.literal('add'), address: text, nodeDefId: text, primary: text, name: text }),
  z.object({ kind: z.literal('command'), address: text, id: text, values }),
]);
const seconds = z.number().min(0).max(1_000_000);
const action = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('command'), address: text, id: text, values }),
  z.object({ kind: z.enum(['query', 'status', 'remove-node']), address: text }),
  z.object({ kind: z.enum(['short-poll', 'long-poll', 'discover']) }),
  z.object({ kind: z.literal('log-level'), level: text }),
  z.object({ kind: z.literal('parameters'), parameters: z.record(text, text) }),
  z.object({ kind: z.literal('typed-data'), data: z.json() }),
  z.object({ kind: z.literal('dismiss-notice'), key: text }),
  z.object({ kind: z.literal('polls'), shortSeconds: seconds, longSeconds: seconds }),
]);
const run = text;

const REQUESTS: { [M in HostMethod]: z.ZodType<HostRequest<M>> } = {
  start: nothing,
  listRecent: nothing,
  pickNative: z.object({ purpose, suggestedName: z.string().optional() }),
  browse: z.object({ purpose, path: path.optional() }),
  pickPath: z.object({ purpose, path }),
  open: z.object({ grant }),
  read: z.object({ grant, withCode: z.boolean().optional() }),
  readText: z.object({ grant }),
  writeText: z.object({ grant, text: z.string() }),
  openRecent: z.object({ path }),
  forgetLastProfile: nothing,
  readPlugin: z.object({ grant, known: z.record(text, text) }),
  stamp: z.object({ grant }),
  outsideChanges: z.object({ grant, base: files }),
  save: z.object({ grant, base: documents, files: documents, unlink: z.array(documentPath).optional() }),
  findLinkedFiles: z.object({ grant, paths: z.array(documentPath) }),
  saveAs: z.object({ grant, files }),
  createPlugin: z.object({
    grant,
    name: text.min(1),
    language: z.enum(['python', 'javascript']),
    files: files.optional(),
  }),
  listRevisions: z.object({ grant }),
  readRevision: z.object({ grant, ref: text }),
  findStaleBundle: z.object({ grant }),
  exportBundle: z.object({ grant, replace: z.boolean().optional() }),
  exportZip: z.object({ grant, files, replace: z.boolean().optional() }),

  keepDraft: z.object({ id, name: text, grant: grant.optional(), base: documents.optional(), changes: fileChanges }),
  dropDraft: z.object({ id }),
  listDrafts: nothing,
  restoreDraft: z.object({ id }),

  listConnections: z.object({ grant: grant.optional() }),
  saveConnection: connectionSettings.extend({ id: text.optional(), password: text.optional() }),
  deleteConnection: z.object({ connection }),
  testConnection: z.object({ connection }),
  trustCertificate: z.object({ connection, sha256: text }),
  downloadSlot: z.object(inSlot),
  planUpload: z.object({ ...inSlot, files, grant: grant.optional() }),
  upload: z.object({ ...inSlot, files, grant: grant.optional(), job: text, evenWithoutBackup: z.boolean().optional() }),
  restoreBackup: z.object({ ...inSlot, backup: text, job: text }),
  cancelUpload: z.object({ job: text }),

  watchBench: z.object({ after: z.number() }),
  configureBench: benchSettings.extend({ isyPassword: text.optional(), serverPassword: text.optional() }),
  callNodeServer: z.object({ call, awaited: z.boolean() }),
  startExample: z.object({ files }),
  stopExample: nothing,

  planRun: z.object({ grant }),
  chooseRun: z.object({
    grant,
    entry: text.optional(),
    interpreter: grant.nullish(),
    restartsOnSave: z.boolean().optional(),
  }),
  startRun: z.object({ grant, files: documents, agreedTo: text.optional() }),
  watchRun: z.object({ run, after: z.number() }),
  stopRun: z.object({ run }),
  actOnPlugin: z.object({ grant, action }),
  setRunProfile: z.object({ run, files: documents }),
  readRunProfile: z.object({ run }),
  saveCopy: z.object({ grant, files }),

  rememberPanes: paneLayout,
  setWindowState: z.object({
    title: z.string(),
    hasProfile: z.boolean(),
    dirty: z.boolean(),
    canUndo: z.boolean(),
    canRedo: z.boolean(),
    canGoBack: z.boolean().optional(),
    canGoForward: z.boolean().optional(),
    isRunning: z.boolean().optional(),
  }),
  closeWindow: nothing,
};

export function parseMethod(method: unknown): HostMethod {
  if (typeof method === 'string' && Object.hasOwn(REQUESTS, method)) return method as HostMethod;
  throw new Failure('bad-request', `There is no method called ${JSON.stringify(method)}.`);
}

export function parseRequest<M extends HostMethod>(method: M, request: unknown): HostRequest<M> {
  const parsed = REQUESTS[method].safeParse(request);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new Failure('bad-request', `Bad request to ${[method, ...(issue?.path ?? [])].join('.')}: ${issue?.message}.`);
}
