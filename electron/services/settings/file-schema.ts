import * as z from 'zod';
import { isPluginFilePath } from '../../../shared/files/plugin-file';
import { fileKind } from '../../../shared/files/profile-file';

const path = z.string().refine(fileKind, { error: ({ input }) => `${JSON.stringify(input)} is not a profile file` });
export const documentPath = z.string().refine((given) => fileKind(given) ?? isPluginFilePath(given), {
  error: ({ input }) => `${JSON.stringify(input)} is not a profile file, nor one of its plugin`,
});
const encoding = z.object({ charset: z.string(), bom: z.boolean(), unknownName: z.string().optional() });
const file = z.object({ path, text: z.string(), encoding });

const hasEachPathOnce = (list: { path: string }[]): boolean =>
  new Set(list.map((item) => item.path)).size === list.length;

/** Files whose paths cannot leave a profile's folder. */
export const profileFiles = z.array(file).refine(hasEachPathOnce, 'a path is listed twice');

/** A profile's files, and those of the plugin around it. */
export const documents = z.array(file.extend({ path: documentPath })).refine(hasEachPathOnce, 'a path is listed twice');

export const fileChanges = z
  .array(
    z.object({
      path: documentPath,
      start: z.int().min(0),
      removed: z.string(),
      inserted: z.string(),
      encodingAfter: encoding.optional(),
    }),
  )
  .refine(hasEachPathOnce, 'a path is listed twice');
