import { z } from 'zod';
import { LIMITS } from '../limits.ts';

// The pattern goes into the OpenAPI document, and Python's validators do not know Unicode classes such as `\P{Cc}`.
// oxlint-disable-next-line no-control-regex
const NO_CONTROL_CHARACTERS = /^[^\u0000-\u001f\u007f-\u009f]*$/;

/** Text that a person reads on one line. Control characters could forge lines in a terminal or a report. */
export function line(maxLength: number): z.ZodString {
  return z.string().min(1).max(maxLength).regex(NO_CONTROL_CHARACTERS, 'must not hold control characters');
}

export function reference(what: string): z.ZodString {
  return z.string().min(1).max(LIMITS.nameLength).describe(`${what}, by name or id`);
}

export const apiName = z
  .string()
  .min(1)
  .max(LIMITS.apiNameLength)
  .describe('The API name: letters, digits and single underscores. Unique in the org, ignoring case');

export const label = line(80).describe('The name that people see. It need not be unique');
export const description = z.string().max(LIMITS.descriptionLength).describe('What it is for');
export const language = line(40).describe('The language of its label, such as `en_US`');

export const user = reference('The user').describe('The user, by username, id or external id');
export const profile = reference('The profile');
export const permissionSet = reference('The permission set');
export const group = reference('The permission set group');
export const setOrGroup = reference('The permission set or permission set group');

export const permissions = z
  .array(z.string().min(1).max(LIMITS.permissionLength))
  .min(1)
  .max(LIMITS.permissionsPerCommand)
  .describe('Permissions such as `object:Account:read`, `field:Account.Rating:edit` or `system:ViewSetup`');

export const withPrerequisites = z.boolean().describe('Also grant whatever these permissions need');
export const withDependants = z.boolean().describe('Also revoke whatever needs these permissions');

export function dateOrInstant(meaning: string): z.ZodString {
  return z.string().min(1).max(64).describe(meaning);
}

/** A command is a strict object, so that a mistyped `expiresAt` is refused and never becomes a lasting grant. */
export function command<const Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  summary: string,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape, z.core.$strict> {
  return z.strictObject({ type: z.literal(type), ...shape }).meta({ title: type, description: summary });
}
