import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { openStore, summariseOrgs } from './shared.ts';

export function addOrg(program: Parent, cli: Cli): void {
  program
    .command('org')
    .description('list the orgs of a store')
    .addHelpText('after', examples('org list'))
    .command('list')
    .description('list every org, with its number of events and the time of its last change')
    .addHelpText('after', examples('org list', 'org list --log postgres://ledger@db/ledger --json'))
    .action(async () => {
      const orgs = await summariseOrgs(await openStore(cli, 'org list'));
      cli.output.listAnswer(
        { orgs },
        {
          rows: orgs,
          columns: { org: (row) => row.org, events: (row) => row.position, 'last change': (row) => row.instant },
          empty: 'There is no org yet. The first write or import creates one.',
        },
      );
      for (const { org, fault } of orgs) if (fault) cli.output.note(`warning: the org "${org}": ${fault.detail}`);
    });
}
