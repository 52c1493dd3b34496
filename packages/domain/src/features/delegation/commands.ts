import { z } from 'zod';
import { command, reference, setOrGroup } from '../../commands/fields.ts';
import { LIMITS } from '../../limits.ts';

const permissionSets = z.array(setOrGroup).min(1).max(LIMITS.commandsPerRequest);

export const delegationCommands = [
  command('DelegateAssignment', 'Lets a user assign these sets and groups to others, and revoke them.', {
    to: reference('The delegate'),
    permissionSets: permissionSets.describe('Added to those that the user may assign already'),
  }),
  command(
    'RevokeDelegation',
    "Ends a user's right to assign these sets and groups. The assignments that they made stay in place.",
    {
      from: reference('The delegate'),
      permissionSets: permissionSets.describe('Default: all that were delegated to them').optional(),
    },
  ),
] as const;
