import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { commit, writingCommand } from '../frame/writes.ts';

const SET = 'a permission set or a permission set group';
const EXPIRY = 'an ISO 8601 instant, or a date for the end of that day in UTC';

export function addAssignments(program: Parent, cli: Cli): void {
  writingCommand(program, 'grant')
    .description('give a user a permission set or a group')
    .argument('<user>', USER_HELP)
    .argument('<set>', SET)
    .option('--from <time>', 'when access begins: an ISO 8601 instant, or a date for the start of that day in UTC')
    .option('--until <time>', `when access ends: ${EXPIRY}`)
    .option('--ensure', 'if the user is assigned it already, bring that assignment to this period instead of failing')
    .addHelpText(
      'after',
      examples(
        'grant ada@example.com Sales_Ops --reason "Joins the sales team"',
        'grant ada@example.com Refunds --until 2030-06-30T17:00:00Z --dry-run',
      ),
    )
    .action((user, permissionSet, flags) => {
      const { from: startsAt, until: expiresAt } = flags;
      const period = (startsAt ? ` from ${startsAt}` : '') + (expiresAt ? ` until ${expiresAt}` : '');
      const type = flags.ensure ? 'EnsureAssignment' : 'AssignPermissionSet';
      const command = { type, user, permissionSet, startsAt, expiresAt } as const;
      return commit(cli, flags, [command], `Granted ${permissionSet} to ${user}${period}`);
    });

  writingCommand(program, 'revoke')
    .description('take a permission set or a group from a user')
    .argument('<user>', USER_HELP)
    .argument('<set>', SET)
    .option('--if-held', 'change nothing, instead of failing, if the user is not assigned it')
    .addHelpText('after', examples('revoke ada@example.com Sales_Ops --reason "Moves to support"'))
    .action((user, permissionSet, flags) =>
      commit(
        cli,
        flags,
        [{ type: 'RevokeAssignment', user, permissionSet, ifHeld: flags.ifHeld }],
        `Revoked ${permissionSet} from ${user}`,
      ),
    );

  writingCommand(program, 'expiry')
    .description('extend, shorten or clear the expiry of an assignment')
    .argument('<user>', USER_HELP)
    .argument('<set>', SET)
    .argument('<time>', `${EXPIRY}; or "never"`)
    .addHelpText('after', examples('expiry ada@example.com Refunds 2030-12-31', 'expiry ada@example.com Refunds never'))
    .action((user, permissionSet, time, flags) => {
      const expiresAt = time.toLowerCase() === 'never' ? null : time;
      const done = `${user} holds ${permissionSet} ${expiresAt === null ? 'without an expiry' : `until ${expiresAt}`}`;
      return commit(cli, flags, [{ type: 'ChangeAssignmentExpiry', user, permissionSet, expiresAt }], done);
    });
}
