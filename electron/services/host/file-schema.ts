import * as z from 'zod';
import { fileKind } from '../../../shared/files/profile-file';

const file = z.object({
  path: z.string().refine(fileKind, { error: ({ input }) => `${JSON.stringify(input)} is not a profile file` }),
  text: z.string(),
  encoding: z.object({ charset: z.string(), bom: z.boolean() }),
});

/** Files whose paths cannot leave a profile's folder. */
export const profileFiles = z
  .array(file)
  .refine((list) => new Set(list.map((item) => item.path)).size === list.length, 'a path is listed twice');
