import * as z from 'zod';
import { fileKind } from '../../../shared/files/profile-file';
import type { HostMethod, HostRequest } from '../../../shared/host/contract';
import { PICK_PURPOSES } from '../../../shared/host/purposes';
import { Failure } from '../../../shared/host/result';

const nothing = z.object({});
const grant = z.string();
const path = z.string().refine((text) => text !== '' && !text.includes('\0'), 'not a path');
const purpose = z.enum(PICK_PURPOSES);

const file = z.object({
  path: z.string().refine(fileKind, { error: ({ input }) => `${JSON.stringify(input)} is not a profile file` }),
  text: z.string(),
  encoding: z.object({ charset: z.string(), bom: z.boolean() }),
});
const files = z
  .array(file)
  .refine((list) => new Set(list.map((item) => item.path)).size === list.length, 'a path is listed twice');

const target = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('virtual') }),
  z.object({ kind: z.literal('controller'), url: z.string(), user: z.string(), password: z.string() }),
]);

const REQUESTS: { [M in HostMethod]: z.ZodType<HostRequest<M>> } = {
  start: nothing,
  listRecent: nothing,
  pickNative: z.object({ purpose, suggestedName: z.string().optional() }),
  browse: z.object({ purpose, path: path.optional() }),
  pickPath: z.object({ purpose, path }),
  open: z.object({ grant }),
  read: z.object({ grant }),
  readText: z.object({ grant }),
  writeText: z.object({ grant, text: z.string() }),
  openRecent: z.object({ path }),
  save: z.object({ grant, files }),
  saveAs: z.object({ grant, files }),
  exportZip: z.object({ grant, files }),
  startVirtualIsy: nothing,
  upload: z.object({ target, slot: z.number(), files }),
  setWindowState: z.object({
    title: z.string(),
    hasProfile: z.boolean(),
    dirty: z.boolean(),
    canUndo: z.boolean(),
    canRedo: z.boolean(),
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
