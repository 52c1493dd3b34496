import { formatInstant } from '@permledger/domain';
import { inputsOf, Warnings } from '@permledger/importer/batch';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { count } from '../frame/text.ts';
import { writeOptionsOf, writingCommand } from '../frame/writes.ts';
import { reportImport, reportInputs, sendImport } from '../imports/batches.ts';
import { importHistory } from '../imports/history.ts';
import { refuseRefWithoutGit, withReadingOptions } from '../imports/options.ts';

export function addImport(program: Parent, cli: Cli): void {
  const command = writingCommand(program, 'import')
    .description('record what Salesforce metadata, exports (CSV, JSON, .xlsx) or a git history hold')
    .argument('<path...>', 'files and folders; with --git, one repository')
    .option('--mirror', 'the files are the whole truth: remove imported sets and assignments that they lack')
    .option('--git', 'record each git commit that changes permissions; into a new org, with its date')
    .option('--as-of <time>', "when the files were made; it cannot be before the org's last commit");
  withReadingOptions(command)
    .addHelpText(
      'after',
      examples(
        'import ./my-salesforce-project --dry-run',
        'import force-app --mirror --reason "Release 42"',
        'import --git ./my-salesforce-project --org history',
        'import users.csv permission-sets.csv assignments.csv --mirror',
        'import exports/may --mirror --as-of 2026-05-31',
      ),
    )
    .action(async (paths, flags) => {
      if (flags.git) return importHistory(cli, paths, flags);
      refuseRefWithoutGit(flags);
      const { instantOfAsOf, readPaths } = await import('@permledger/importer');
      const asOf = flags.asOf === undefined ? undefined : formatInstant(instantOfAsOf(flags.asOf, flags, Date.now()));
      const onProgress = (done: number, total: number): void => cli.output.progress(`Read ${done} of ${total} files`);
      const { batch, files, warnings } = readPaths(paths, { ...flags, onProgress });
      const inputs = inputsOf(batch.tables ?? []);
      reportInputs(cli, inputs);

      cli.output.progress(`Recording ${count(files, 'file')}`);
      const answer = await sendImport(await cli.client('write'), { ...writeOptionsOf(flags), ...batch, asOf });
      const all = new Warnings();
      all.merge([...warnings, ...answer.warnings]);
      reportImport(cli, { ...answer, files, inputs, warnings: all.list() }, `Imported ${count(files, 'file')}`);
    });
}
