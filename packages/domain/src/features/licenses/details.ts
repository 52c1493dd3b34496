import { z } from 'zod';

export const licenseKind = z.enum(['user', 'permissionSet']);

export type LicenseKind = z.infer<typeof licenseKind>;

export const licenseDetails = z.object({ label: z.string(), seats: z.int() }).partial();

export type LicenseDetails = z.infer<typeof licenseDetails>;
