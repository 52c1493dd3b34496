import { actorText } from '@permledger/client';
import { listed } from '@permledger/domain';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { atOption } from '../frame/options.ts';
import { LARGEST_PAGE } from '../frame/reads.ts';
import { commit, writingCommand } from '../frame/writes.ts';

export function addDelegation(program: Parent, cli: Cli): void {
  const delegations = program
    .command('delegation')
    .description('let a user assign and revoke only some sets')
    .addHelpText('after', examples('delegation add hr-bot@example.com Sales Support', 'delegation list'));

  writingCommand(delegations, 'add')
    .description('let a user assign these sets and groups to others, and revoke them')
    .argument('<user>', USER_HELP)
    .argument('<sets...>', 'permission sets or groups that hold no ledger right')
    .addHelpText('after', examples('delegation add hr-bot@example.com Sales Support --reason "Joiners and leavers"'))
    .action((to, permissionSets, flags) =>
      commit(
        cli,
        flags,
        [{ type: 'DelegateAssignment', to, permissionSets }],
        `${to} may assign ${listed(permissionSets)}`,
      ),
    );

  writingCommand(delegations, 'revoke')
    .description("end a user's right to assign these sets; the assignments that they made stay in place")
    .argument('<user>', USER_HELP)
    .argument('[sets...]', 'default: all that were delegated to them')
    .addHelpText('after', examples('delegation revoke hr-bot@example.com Support'))
    .action((from, sets, flags) => {
      const permissionSets = sets.length > 0 ? sets : undefined;
      const done = `${from} is no longer a delegate${permissionSets ? ` for ${listed(sets)}` : ''}`;
      return commit(cli, flags, [{ type: 'RevokeDelegation', from, permissionSets }], done);
    });

  delegations
    .command('list')
    .description('list who may assign which sets as a delegate')
    .option('--user <user>', "only this user's")
    .addOption(atOption())
    .addHelpText('after', examples('delegation list --at 2026-03-01'))
    .action(async (flags) => {
      const answer = await (await cli.client('read')).all('delegations', { ...flags, ...LARGEST_PAGE });
      cli.output.listAnswer(answer, {
        rows: answer.delegations,
        columns: {
          user: (row) => row.username,
          set: (row) => row.permissionSet.name,
          suspendedBy: (row) => row.suspendedBy,
          since: (row) => row.granted?.time,
          by: (row) => row.granted && actorText(row.granted),
          reason: (row) => row.granted?.reason,
        },
        empty: 'No delegations.',
      });
    });
}
