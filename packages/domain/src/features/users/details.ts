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
    /** Commands call it `externalId`. */
    federationId: z.string(),
    // Only imports record the rest, as an export stated it.
    fullName: z.string(),
    userType: z.string(),
    title: z.string(),
    department: z.string(),
    /** The ledger's id of another user. */
    managerId: z.string(),
    createdAt: z.iso.datetime(),
    modifiedAt: z.iso.datetime(),
    /** An export of users has listed this one, so a snapshot that lacks it may deactivate it. */
    imported: z.boolean(),
  })
  .partial();

export type UserDetails = z.infer<typeof userDetails>;
