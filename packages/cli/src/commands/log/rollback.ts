import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { loadLibrary, openOwnLog } from './shared.ts';

export function addAcceptRollback(program: Parent, cli: Cli): void {
  program
    .command('accept-rollback')
    .summary('serve an org again after its log went backwards')
    .description(
      'Records in the log that its present history stands. Every server that stopped for the rollback then goes on. ' +
        'Whatever the lost events revoked is allowed again, so repeat those changes at once.',
    )
    .option('--reason <text>', 'why, for the history')
    .addHelpText('after', examples('accept-rollback --reason "Restored from the backup of 3 March"'))
    .action(async ({ reason }) => {
      const { org, data } = cli.localSettings('accept-rollback');
      const [{ acceptRollback, osUser }, { lostPositions }] = await Promise.all([
        import('@permledger/ledger/app'),
        loadLibrary(),
      ]);
      const log = await openOwnLog(cli, 'read');
      const { position, rollback } = await acceptRollback(log, { org, data, reason, onBehalfOf: osUser() });
      cli.output.answer({ org, position, lostFrom: rollback?.lostFrom, lostTo: rollback?.lostTo }, () => {
        cli.output.line(`Accepted the present history of the org "${org}" (position ${position}).`);
        cli.output.line(
          rollback
            ? `It lacks the former ${lostPositions(rollback)}, last written at ${rollback.lostTime}. Repeat any revoke among them.`
            : 'This data folder knew of no lost events. The log of a server that stopped names them: repeat any revoke among them.',
        );
      });
    });
}
