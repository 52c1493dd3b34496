import { violationColumns } from '@permledger/client';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { atOption } from '../../frame/options.ts';
import { LARGEST_PAGE } from '../../frame/reads.ts';

export function addViolations(program: Parent, cli: Cli): void {
  program
    .command('violations')
    .summary('who breaks a policy, or did during a period')
    .description(
      "Lists the users who hold one permission from each list of a policy. Today's policies are held against the moment " +
        'or period asked about, also one before they existed.',
    )
    .addOption(atOption().conflicts(['from', 'to']))
    .option('--from <point>', 'the start of a period; a date means the start of that day')
    .option('--to <point>', 'the end of a period (default: now)')
    .option('--policy <policy>', 'only this policy')
    .option('--user <user>', 'only this user')
    .option('--excused', 'also list those that an exception excuses')
    .option('--policies-at <point>', 'use the policies as they stood then (default: now)')
    .addHelpText('after', examples('violations', 'violations --from 2026-04-01 --to 2026-06-30 --excused --csv'))
    .action(async (flags) => {
      const client = await cli.client('read');
      const answer = await client.all('violations', { ...flags, ...LARGEST_PAGE });
      const columns = violationColumns({ overPeriod: (flags.from ?? flags.to) !== undefined, excused: flags.excused });
      const hasPolicies =
        answer.violations.length > 0 || (await client.policies({ at: answer.policiesAt })).policies.length > 0;
      const empty = hasPolicies
        ? 'No violations.'
        : 'There are no policies. `permledger policy starter` prints some to start from.';
      cli.output.listAnswer(answer, { rows: answer.violations, columns, empty });
    });
}
