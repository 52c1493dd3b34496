import { LedgerError } from '@permledger/domain';
import { Warnings } from '@permledger/importer/batch';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { inputReporter, reportBackfill, showProgress } from '../imports/backfill.ts';
import { refuseRefWithoutGit, withReadingOptions } from '../imports/options.ts';

export function addBackfill(program: Parent, cli: Cli): void {
  const command = program
    .command('backfill')
    .summary('create an org from its past: dated exports, audit trails and a git history')
    .description(
      'Creates an org from dated exports, Setup Audit Trail downloads and a git history, merged by date. ' +
        "An export's date is in the name of its folder or file. If the run is interrupted, run it again to go on.",
    )
    .argument('[path...]', 'exports, audit trails, and folders of them')
    .option('--git <repo>', 'also record each commit of this repository that changes permissions');
  withReadingOptions(command)
    .addHelpText(
      'after',
      examples(
        'backfill 2026-07-01/ SetupAuditTrail.csv',
        'backfill exports --git ./my-salesforce-project --time-zone Europe/Oslo',
      ),
    )
    .action(async (paths, flags) => {
      refuseRefWithoutGit(flags);
      const { backfill, findSources, openGitHistory } = await import('@permledger/importer');
      const warnings = new Warnings();
      const found = findSources(paths, { ...flags, onInputs: inputReporter(cli) }, warnings);
      const history = flags.git === undefined ? undefined : await openGitHistory(flags.git, flags, warnings);
      if (found.snapshots.length === 0 && !history) {
        const what =
          found.trails.length > 0
            ? 'An audit trail needs an export to say whom it speaks of, and there is none'
            : 'There are no exports';
        throw new LedgerError(
          'NOTHING_TO_IMPORT',
          `${what} in ${paths.join(', ') || 'the command. Give a path, or --git'}.`,
        );
      }

      const client = await cli.client('write');
      const options = { maxRemovals: flags.maxRemovals, onProgress: showProgress(cli, found) };
      const report = await backfill(client, { ...found, git: history?.steps() }, options);
      warnings.merge(report.warnings);
      await reportBackfill(cli, found, { ...report, warnings: warnings.list() }, history?.ref);
    });
}
