import { z } from 'zod';

export const userDetails = z
  .object({
    firstName: z.string(),
    lastName: z.string(),
    alias: z.string(),
    email: z.string(),
    timeZone: z.string(),
    locale: z.string(),
    language: z.string(),
    emailEncoding: z.string(),
  })
  .partial();

export type UserDetails = z.infer<typeof userDetails>;
