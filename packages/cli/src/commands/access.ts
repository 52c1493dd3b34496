import { ACCESS_COLUMNS, heldIntervals, HOLDER_COLUMNS, INTERVAL_COLUMNS } from '@permledger/client';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { emptyText, tally } from '../frame/notes.ts';
import { atOption, sessionOption } from '../frame/options.ts';
import { LARGEST_PAGE, momentText } from '../frame/reads.ts';

export function addAccess(program: Parent, cli: Cli): void {
  program
    .command('access')
    .summary('everything that a user may do')
    .description("Lists a user's effective permissions: the union of their profile, sets and groups.")
    .argument('<user>', USER_HELP)
    .addOption(atOption())
    .addOption(sessionOption())
    .addHelpText('after', examples('access ada@example.com', 'access ada@example.com --at 2026-03-03 --csv'))
    .action(async (user, flags) => {
      const answer = await (await cli.client('read')).all('access', { user, ...flags, ...LARGEST_PAGE });
      const { output } = cli;
      output.answer(answer, () => {
        const rows = answer.permissions;
        output.list({ rows, columns: ACCESS_COLUMNS, empty: emptyText(answer, `${answer.username} has no access.`) });
        output.note(`${tally(answer, rows.length, 'permission')} (${momentText(answer)})`);
        cli.output.notes(answer);
      });
    });
}

export function addWhoCan(program: Parent, cli: Cli): void {
  program
    .command('who-can')
    .summary('who holds a permission, or held it during a period')
    .description(
      'Lists the users who hold a permission, with the profile, sets and groups that give it. ' +
        'With --from or --to: everyone who held it at any moment of that period, and when.',
    )
    .argument('<permission>', 'such as system:ModifyAllData')
    .addOption(atOption().conflicts(['from', 'to']))
    .option('--from <point>', 'the start of a period; a date means the start of that day')
    .option('--to <point>', 'the end of a period (default: now)')
    .addHelpText(
      'after',
      examples('who-can system:ModifyAllData', 'who-can object:Invoice__c:delete --from 2026-01-01 --to 2026-03-31'),
    )
    .action(async (permission, flags) => {
      const answer = await (await cli.client('read')).all('whoCan', { permission, ...flags, ...LARGEST_PAGE });
      const { output } = cli;
      output.answer(answer, () => {
        const overPeriod = flags.from !== undefined || flags.to !== undefined;
        if (overPeriod) {
          const empty = emptyText(answer, `Nobody held ${answer.permission} in that period.`);
          output.list({ rows: heldIntervals(answer.users), columns: INTERVAL_COLUMNS, empty });
        } else {
          output.list({
            rows: answer.users,
            columns: HOLDER_COLUMNS,
            empty: emptyText(answer, `Nobody holds ${answer.permission}.`),
          });
        }
        output.note(`${tally(answer, answer.users.length, 'user')} (${momentText(answer)})`);
        cli.output.notes(answer);
      });
    });
}
