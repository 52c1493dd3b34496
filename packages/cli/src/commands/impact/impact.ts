import type { Answer, Columns } from '@permledger/client';
import { LIMITS } from '@permledger/domain';
import { mayBeIncomplete } from '@permledger/domain/access';
import { Warnings } from '@permledger/importer/batch';
import { type Cli, EXIT, type Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { emptyText, hasUnknownHolders } from '../../frame/notes.ts';
import { wholeNumber } from '../../frame/options.ts';
import { momentText } from '../../frame/reads.ts';
import { count } from '../../frame/text.ts';
import { reportViolations } from '../../frame/writes.ts';
import { reportRecorded } from '../../imports/batches.ts';
import { withMetadataOptions } from '../../imports/options.ts';
import { impactAsMarkdown, namesIn, UNKNOWN_HOLDERS } from './markdown.ts';

type Row = Answer<'impact'>['permissions'][number];

const NAMES_FOR_PEOPLE = 10;

export function addImpact(program: Parent, cli: Cli): void {
  const command = program
    .command('impact')
    .summary("what a pull request would do to the org's users")
    .description(
      'Says who would gain or lose which permission if the difference between two git refs were deployed. ' +
        'It writes nothing. It exits with 1 if that would create a violation of a policy, and otherwise with 2 if ' +
        'the ledger does not know who holds the sets.',
    )
    .requiredOption('--git <repo>', 'the repository')
    .requiredOption('--base <ref>', 'the branch that the change would go into, such as origin/main')
    .option('--head <ref>', 'the change', 'HEAD')
    .option('--markdown', 'print a comment for a pull request')
    .option(
      '--names <n>',
      'the most users to name for each permission (default: 10, or 1,000 in JSON and CSV)',
      wholeNumber(0, LIMITS.pageSize),
    );
  withMetadataOptions(command)
    .addHelpText(
      'after',
      examples('impact --git . --base origin/main', 'impact --git . --base origin/main --markdown > comment.md'),
    )
    .action(async ({ git, base, head, markdown, names, ...options }) => {
      const { output } = cli;
      const { forkPoint, readGitDiff } = await import('@permledger/importer');
      const warnings = new Warnings();
      const { metadata = { sets: [], customPermissions: [] } } = await readGitDiff(
        git,
        { base: await forkPoint(git, base, head), head },
        options,
        warnings,
      );
      names ??= output.format === 'table' ? NAMES_FOR_PEOPLE : 1000;
      const found = await (await cli.client('read')).impact({ metadata, names });
      warnings.merge(found.warnings);
      const answer = { ...found, warnings: warnings.list() };
      if (answer.violations.length > 0) cli.answerNo();
      // A pull request's check must not pass because nobody could be counted.
      else if (hasUnknownHolders(answer)) process.exitCode = EXIT.error;
      output.answer(answer, () => (markdown ? output.text(impactAsMarkdown(answer)) : printImpact(cli, answer)));
    });
}

const COLUMNS: Columns<Row> = {
  permission: (row) => row.permission,
  dangerous: (row) => (row.dangerous ? 'yes' : ''),
  gain: (row) => row.gained.count,
  lose: (row) => row.lost.count,
  gainedBy: (row) => namesIn(row.gained),
  lostBy: (row) => namesIn(row.lost),
};

function printImpact(cli: Cli, answer: Answer<'impact'>): void {
  const { output } = cli;
  output.list({
    rows: answer.permissions,
    columns: COLUMNS,
    empty: emptyText(answer, "Nobody's access would change."),
  });
  if (hasUnknownHolders(answer)) output.note(`The impact is not known: ${UNKNOWN_HOLDERS}`);
  else if (answer.users > 0 || !answer.notes?.some(mayBeIncomplete))
    output.note(`${count(answer.users, 'user')} would gain or lose access (${momentText(answer)}).`);
  reportViolations(cli, { ...answer, dryRun: true });
  reportRecorded(cli, { recorded: [], warnings: answer.warnings });
  output.notes(answer);
}
