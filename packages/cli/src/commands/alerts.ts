import type { Columns } from '@permledger/client';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';

export function addAlerts(program: Parent, cli: Cli): void {
  program
    .command('alerts')
    .summary('try the destinations of webhooks')
    .description('Works with the file that `serve --alerts` takes.')
    .command('test')
    .description('check the file, and send a test message to each destination; exits with 1 if one fails')
    .argument('<file>', 'the destinations, as YAML or JSON')
    .addHelpText('after', examples('alerts test alerts.yaml'))
    .action(async (file) => {
      const { readAlertSettings, sendTest } = await import('@permledger/ledger/alerts');
      const { destinations } = readAlertSettings(file, process.env);
      const rows = await Promise.all(
        destinations.map(async (each) => ({
          name: each.name,
          failure: (await sendTest(each, cli.settings.org))?.cause,
        })),
      );
      if (rows.some(({ failure }) => failure !== undefined)) cli.answerNo();
      const columns: Columns<(typeof rows)[number]> = {
        destination: (row) => row.name,
        result: (row) => row.failure ?? 'delivered',
      };
      cli.output.listAnswer({ destinations: rows }, { rows, columns, empty: '' });
    });
}
