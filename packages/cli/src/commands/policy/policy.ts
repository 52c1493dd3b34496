import { Option } from '@commander-js/extra-typings';
import { POLICY_COLUMNS } from '@permledger/client';
import { foldName, LIMITS, listed } from '@permledger/domain';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples, USER_HELP } from '../../frame/help.ts';
import { atOption } from '../../frame/options.ts';
import { LARGEST_PAGE } from '../../frame/reads.ts';
import { commit, writingCommand } from '../../frame/writes.ts';
import { STARTER_POLICIES } from './starter.ts';

export function addPolicy(program: Parent, cli: Cli): void {
  const policy = program
    .command('policy')
    .summary('watch dangerous access, and keep duties apart')
    .description('Defines policies and their exceptions.');

  policy
    .command('list')
    .description('list the policies, with their exceptions')
    .addOption(atOption())
    .addHelpText('after', examples('policy list', 'policy list --at 2026-03-03'))
    .action(async (flags) => {
      const answer = await (await cli.client('read')).all('policies', { ...flags, ...LARGEST_PAGE });
      cli.output.listAnswer(answer, { rows: answer.policies, columns: POLICY_COLUMNS, empty: 'No policies.' });
    });

  writingCommand(policy, 'define')
    .description('define a policy, or replace the one of that name')
    .argument('<name>', 'its API name')
    .argument('<list...>', 'permissions joined by commas. Holding one from each list breaks the policy')
    .addOption(
      new Option('--mode <mode>', 'forbid also refuses the commands that would break it')
        .choices(['watch', 'forbid'] as const)
        .default('watch' as const),
    )
    .option('--description <text>', 'what it is for')
    .addHelpText(
      'after',
      examples(
        'policy define All_data system:ModifyAllData,system:ViewAllData',
        'policy define Pay_and_approve custom:Pay custom:Approve,custom:Override --mode forbid',
      ),
    )
    .action((name, lists, flags) => {
      const allOf = lists.map((list) => list.split(',').map((text) => text.trim()));
      return commit(
        cli,
        flags,
        [{ type: 'DefinePolicy', name, mode: flags.mode, allOf, description: flags.description }],
        `Defined ${name}`,
      );
    });

  writingCommand(policy, 'delete')
    .description('delete a policy, and end its exceptions')
    .argument('<policy>', 'its name or id')
    .addHelpText('after', examples('policy delete All_data --reason "Replaced by a stricter one"'))
    .action((name, flags) => commit(cli, flags, [{ type: 'DeletePolicy', policy: name }], `Deleted ${name}`));

  writingCommand(policy, 'except')
    .description('excuse a user from a policy for a time; needs --reason, and nobody can excuse themselves')
    .argument('<policy>', 'its name or id')
    .argument('<user>', USER_HELP)
    .requiredOption('--expires <when>', 'an ISO 8601 instant, or a date for the end of that day in UTC')
    .addHelpText(
      'after',
      examples('policy except Pay_and_approve ada@example.com --expires 2030-06-30 --reason "Covers for Bo"'),
    )
    .action((name, user, flags) =>
      commit(
        cli,
        flags,
        [{ type: 'GrantPolicyException', policy: name, user, expiresAt: flags.expires }],
        `Excused ${user} from ${name}`,
      ),
    );

  writingCommand(policy, 'end-exception')
    .description("end a user's exception before it expires")
    .argument('<policy>', 'its name or id')
    .argument('<user>', USER_HELP)
    .addHelpText('after', examples('policy end-exception Pay_and_approve ada@example.com'))
    .action((name, user, flags) =>
      commit(cli, flags, [{ type: 'RevokePolicyException', policy: name, user }], `Ended the exception of ${user}`),
    );

  writingCommand(policy, 'apply')
    .description('define the policies of a YAML or JSON file, all or none')
    .argument('<file>', 'in the form that `policy starter` prints')
    .option('--prune', 'also delete the policies that the file lacks')
    .option('--encoding <name>', 'if the file is not UTF-8 and does not say so, such as windows-1252')
    .addHelpText(
      'after',
      examples(
        'policy apply policies.yaml --dry-run',
        'policy apply policies.yaml --prune --reason "Approved by security"',
      ),
    )
    .action(async (file, flags) => {
      const { readBounded, readPolicyFile } = await import('@permledger/importer');
      const wanted = readPolicyFile(file, readBounded(file, LIMITS.bodyBytes), flags.encoding);
      const names = new Set(wanted.map(({ name }) => foldName(name)));
      const held = flags.prune
        ? (await (await cli.client(flags.dryRun ? 'dry-run' : 'write')).all('policies', LARGEST_PAGE)).policies
        : [];
      const gone = held.filter(({ name }) => !names.has(foldName(name)));
      const commands = [
        ...gone.map(({ id }) => ({ type: 'DeletePolicy', policy: id }) as const),
        ...wanted.map((each) => ({ type: 'DefinePolicy', ...each }) as const),
      ];
      await commit(
        cli,
        flags,
        commands,
        `Applied ${file}${gone.length > 0 ? `, and deleted ${listed(gone.map(({ name }) => name))}` : ''}`,
      );
    });

  policy
    .command('starter')
    .description('print a file of common policies, to edit and apply')
    .addHelpText('after', examples('policy starter > policies.yaml'))
    .action(() => cli.output.text(STARTER_POLICIES));
}
