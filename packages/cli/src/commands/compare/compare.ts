import { Option } from '@commander-js/extra-typings';
import { type Columns, COMPARED_COLUMNS, comparedRows } from '@permledger/client';
import { LedgerError } from '@permledger/domain';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { atOption } from '../../frame/options.ts';
import { LARGEST_PAGE, momentText } from '../../frame/reads.ts';
import { count } from '../../frame/text.ts';
import { compareOrgs, type PermissionDifference, type SetDifference } from './orgs.ts';

export function addCompare(program: Parent, cli: Cli): void {
  program
    .command('compare')
    .summary('two users, or two orgs, side by side')
    .description(
      'Compares the sets and the effective permissions of two users. With --with-org it compares what the sets, ' +
        'groups and profiles of two orgs hold, matched by name.',
    )
    .argument('[user...]', 'two usernames or ids')
    .option('--with-org <org>', 'the other org, in the same log or on the same server')
    .addOption(new Option('--with-token <token>', 'with --url, a token of the other org').env('PERMLEDGER_WITH_TOKEN'))
    .addOption(
      new Option('--by <what>', 'list only the sets, or only the permissions').choices(['set', 'permission'] as const),
    )
    .addOption(atOption())
    .addHelpText(
      'after',
      examples('compare ada@example.com bo@example.com', 'compare --org git --with-org production --by permission'),
    )
    .action(async (users, { withOrg, withToken, by, at }) => {
      const [first, second, ...more] = users;
      if (withOrg !== undefined && users.length === 0)
        return printOrgs(cli, { org: withOrg, token: withToken }, by, at);
      if (withOrg !== undefined || first === undefined || second === undefined || more.length > 0) {
        throw new LedgerError('INVALID_REQUEST', 'Give either two users, or --with-org.');
      }
      const answer = await (await cli.client('read')).all('compare', { first, second, at, ...LARGEST_PAGE });
      const rows = comparedRows(answer).filter(
        ({ kind }) => by === undefined || (kind === 'permission') === (by === 'permission'),
      );
      cli.output.listAnswer(answer, { rows, columns: COMPARED_COLUMNS, empty: 'They do not differ.' });
      if (cli.output.format === 'table')
        cli.output.note(`Both hold ${count(answer.shared, 'permission')} (${momentText(answer)}).`);
    });
}

async function printOrgs(
  cli: Cli,
  other: { org: string; token: string | undefined },
  by: 'set' | 'permission' | undefined,
  at: string | undefined,
): Promise<void> {
  if (at !== undefined && /^\d+$/.test(at)) {
    throw new LedgerError('INVALID_POINT', 'A position belongs to one org. Give --at a date or an instant.');
  }
  const onProgress = (done: number, total: number): void => cli.output.progress(`Compared ${done} of ${total} sets`);
  const answer = await compareOrgs(await cli.client('read'), await cli.clientOf(other), at, onProgress);
  const empty = 'Their sets, groups and profiles do not differ.';
  if (by === 'permission') {
    const columns: Columns<PermissionDifference> = {
      permission: (row) => row.permission,
      onlyIn: (row) => row.onlyIn,
      sets: (row) => row.sets.join(', '),
    };
    return cli.output.listAnswer({ ...answer }, { rows: answer.permissions, columns, empty });
  }
  const columns: Columns<SetDifference> = {
    kind: (row) => row.kind,
    name: (row) => row.name,
    difference: (row) => row.difference,
    item: (row) => row.item,
    in: (row) => row.in,
  };
  cli.output.listAnswer({ ...answer }, { rows: answer.sets, columns, empty });
}
