import { z } from 'zod';

export const policyMode = z.enum(['watch', 'forbid']);

export const policyDetails = z.object({
  mode: policyMode,
  /** A user violates the policy by holding one permission from each list. */
  allOf: z.array(z.array(z.string())),
  description: z.string().optional(),
});
export type PolicyDetails = z.infer<typeof policyDetails>;
