import { Option } from '@commander-js/extra-typings';
import { inputsOf, Warnings } from '@permledger/importer/batch';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { repeated } from '../frame/options.ts';
import { count } from '../frame/text.ts';
import { writeOptionsOf, writingCommand } from '../frame/writes.ts';
import { reportImport, reportInputs, sendImport } from '../imports/batches.ts';
import { importHistory, refuseGitFlags } from '../imports/history.ts';
import { matchOption, maxRemovalsOption } from '../imports/options.ts';

export function addImport(program: Parent, cli: Cli): void {
  writingCommand(program, 'import')
    .description('record what Salesforce metadata, exports (CSV, JSON, .xlsx) or a git history hold')
    .argument('<path...>', 'files and folders; with --git, one repository')
    .option('--mirror', 'the files are the whole truth: remove imported sets and assignments that they lack')
    .addOption(maxRemovalsOption())
    .addOption(matchOption())
    .option('--git', 'record each git commit that changes permissions; into a new org, with its date')
    .option('--ref <ref>', 'with --git, the branch, tag or commit to read; by default, what is checked out')
    .option('--exclude <pattern>', 'leave out these files, as in .gitignore; may be repeated', repeated)
    .addOption(
      new Option(
        '--profiles <reading>',
        "what a profile's file leaves out stays (deployed, the default) or is removed",
      ).choices(['deployed', 'retrieved'] as const),
    )
    .option('--namespace <ns>', "fill %%%NAMESPACE%%% placeholders; by default, the project's own namespace does")
    .option('--encoding <name>', 'of files that are not UTF-8 and do not say so, such as windows-1252')
    .addOption(new Option('--date-order <order>', 'settles dates such as 01/02/2027').choices(['dmy', 'mdy'] as const))
    .option('--time-zone <zone>', 'of times that name none, such as UTC or Europe/Oslo')
    .option('--set <name>', 'the set that permission rows belong to, if their file names no parent')
    .addHelpText(
      'after',
      examples(
        'import ./my-salesforce-project --dry-run',
        'import force-app --mirror --reason "Release 42"',
        'import --git ./my-salesforce-project --org history',
        'import users.csv permission-sets.csv assignments.csv --mirror',
      ),
    )
    .action(async (paths, flags) => {
      if (flags.git) return importHistory(cli, paths, flags);
      refuseGitFlags(flags);
      const { readPaths } = await import('@permledger/importer');
      const onProgress = (done: number, total: number): void => cli.output.progress(`Read ${done} of ${total} files`);
      const { batch, files, warnings } = readPaths(paths, { ...flags, onProgress });
      const inputs = inputsOf(batch.tables ?? []);
      reportInputs(cli, inputs);

      cli.output.progress(`Recording ${count(files, 'file')}`);
      const answer = await sendImport(await cli.client('write'), { ...writeOptionsOf(flags), ...batch });
      const all = new Warnings();
      all.merge([...warnings, ...answer.warnings]);
      reportImport(cli, { ...answer, files, inputs, warnings: all.list() }, `Imported ${count(files, 'file')}`);
    });
}
