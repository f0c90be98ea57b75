import * as z from 'zod';
import { fileKind } from '../../../shared/files/profile-file';

const path = z.string().refine(fileKind, { error: ({ input }) => `${JSON.stringify(input)} is not a profile file` });
const encoding = z.object({ charset: z.string(), bom: z.boolean() });
const file = z.object({ path, text: z.string(), encoding });

const hasEachPathOnce = (list: { path: string }[]): boolean =>
  new Set(list.map((item) => item.path)).size === list.length;

/** Files whose paths cannot leave a profile's folder. */
export const profileFiles = z.array(file).refine(hasEachPathOnce, 'a path is listed twice');

export const fileChanges = z
  .array(
    z.object({
      path,
      start: z.int().min(0),
      removed: z.string(),
      inserted: z.string(),
      encodingAfter: encoding.optional(),
    }),
  )
  .refine(hasEachPathOnce, 'a path is listed twice');
