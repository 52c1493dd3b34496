import { z } from 'zod';
import { apiName, command, dateOrInstant, description, reference, user } from '../../commands/fields.ts';
import { LIMITS } from '../../limits.ts';
import { policyMode } from './details.ts';

const policy = reference('The policy');

export const policyFields = {
  name: apiName,
  mode: policyMode.describe('`forbid` refuses any command that would create a violation; `watch` only reports'),
  allOf: z
    .array(z.array(z.string().min(1).max(LIMITS.permissionLength)).min(1).max(LIMITS.permissionsPerPolicyList))
    .min(1)
    .max(LIMITS.listsPerPolicy)
    .describe('Lists of permissions. A user violates the policy by holding one from each list'),
  description: description.optional(),
};

export const policyCommands = [
  command('DefinePolicy', 'Defines a policy, or replaces the one of that name. Its exceptions stay.', policyFields),
  command('DeletePolicy', 'Deletes a policy, and ends its exceptions.', { policy }),
  command('GrantPolicyException', 'Excuses one user from a policy for a time. Nobody can grant their own.', {
    policy,
    user,
    expiresAt: dateOrInstant('When it ends: an ISO 8601 instant, or a date for the end of that day in UTC'),
    reason: z
      .string()
      .max(LIMITS.reasonLength)
      .describe("Why. Default: the request's reason. One of the two is needed")
      .optional(),
  }),
  command('RevokePolicyException', "Ends a user's exception from a policy.", { policy, user }),
] as const;
