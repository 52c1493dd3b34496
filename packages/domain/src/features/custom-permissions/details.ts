import { z } from 'zod';

export const customPermissionDetails = z
  .object({
    label: z.string(),
    description: z.string(),
    licensed: z.boolean(),
    /** Names of the custom permissions that it needs. */
    requires: z.array(z.string()),
    /** The other elements of its metadata file, each with its value. */
    settings: z.array(z.tuple([z.string(), z.string()])),
    imported: z.boolean(),
  })
  .partial();

export type CustomPermissionDetails = z.infer<typeof customPermissionDetails>;
