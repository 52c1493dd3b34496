import { Option } from '@commander-js/extra-typings';
import { type Answer, CHANGE_COLUMNS, FINDING_COLUMNS } from '@permledger/client';
import { FINDING_KINDS, type FindingKind } from '@permledger/domain/audit';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { emptyText, isNotCovered, tally } from '../frame/notes.ts';
import { atOption, repeated, wholeNumber } from '../frame/options.ts';
import { LARGEST_PAGE, momentText } from '../frame/reads.ts';
import { count } from '../frame/text.ts';
import { reportWrite, writeOptionsOf, writingCommand } from '../frame/writes.ts';

export function addDiff(program: Parent, cli: Cli): void {
  program
    .command('diff')
    .summary('who gained or lost what between two moments')
    .description('Lists each effective permission that a user gained or lost, with the event that caused it.')
    .requiredOption('--from <point>', 'the earlier moment; a date means the start of that day')
    .option('--to <point>', 'the later moment; a date means the end of that day (default: now)')
    .option('--user <user>', 'only this user')
    .option('--permission <permission>', 'only this permission')
    .addHelpText(
      'after',
      examples('diff --from 2026-03-01 --to 2026-03-31', 'diff --from 120 --user ada@example.com --csv'),
    )
    .action(async (flags) => {
      const answer = await (await cli.client('read')).all('diff', { ...flags, ...LARGEST_PAGE });
      const { output } = cli;
      output.answer(answer, () => {
        output.list({
          rows: answer.changes,
          columns: CHANGE_COLUMNS,
          empty: emptyText(answer, "Nobody's access changed."),
        });
        output.note(
          `${tally(answer, answer.changes.length, 'change')} (from ${momentText(answer.from)} to ${momentText(answer)})`,
        );
        cli.output.notes(answer);
      });
    });
}

const HEADINGS: Readonly<Record<FindingKind, string>> = {
  'policy-violation': 'Violations of policies',
  'powerful-permission': 'Holders of powerful permissions',
  'no-reason': 'Grants without a reason',
  'coming-expiry': 'Coming expiries',
  'inactive-holder': 'Inactive users who still hold sets',
  'unassigned-set': 'Unassigned sets',
  'adds-nothing': 'Assignments that add nothing',
  'lasting-token': 'Tokens that never expire',
  'inactive-token': 'Tokens of inactive users',
};

export function addReview(program: Parent, cli: Cli): void {
  program
    .command('review')
    .summary('an access review for one moment')
    .description(`Lists what an auditor would want to look at: ${Object.values(HEADINGS).join('; ').toLowerCase()}.`)
    .addOption(atOption())
    .addOption(new Option('--kind <kind...>', 'only these findings').choices(FINDING_KINDS))
    .option('--days <n>', 'how far ahead an expiry counts as coming (default: 30)', wholeNumber(0))
    .option('--powerful <permission>', 'count this as powerful, in place of the built-in list; repeatable', repeated)
    .addHelpText('after', examples('review', 'review --at 2026-03-31 --csv', 'review --kind coming-expiry --days 7'))
    .action(async (flags) => {
      const answer = await (await cli.client('read')).all('review', { ...flags, ...LARGEST_PAGE });
      const { output } = cli;
      output.answer(answer, () => {
        if (output.format === 'csv') {
          output.list({ rows: answer.findings, columns: FINDING_COLUMNS, empty: '' });
        } else {
          for (const kind of flags.kind ?? FINDING_KINDS) printSection(cli, kind, answer);
        }
        output.note(`${tally(answer, answer.findings.length, 'finding')} (${momentText(answer)})`);
        cli.output.notes(answer);
      });
    });
}

function printSection({ output }: Cli, kind: FindingKind, answer: Answer<'review'>): void {
  const rows = answer.findings.filter((finding) => finding.kind === kind);
  const { kind: _, ...columns } = FINDING_COLUMNS;
  const used = Object.entries(columns).filter(([, cell]) => rows.some((row) => cell(row) !== undefined));
  const seen = rows.length === 0 ? 'not known' : `${rows.length} seen`;
  output.line(`${HEADINGS[kind]} (${isNotCovered(answer) ? seen : rows.length})`);
  if (rows.length > 0) output.list({ rows, columns: Object.fromEntries(used), empty: '' });
  output.line();
}

export function addRevert(program: Parent, cli: Cli): void {
  writingCommand(program, 'revert')
    .summary('undo a commit by a new one')
    .description(
      'Appends the commands that undo a commit, or says which later change is in the way. History stays whole.',
    )
    .argument('<commit>', 'the position of any event of the commit, as `history` shows it', wholeNumber(1))
    .addHelpText('after', examples('revert 120 --dry-run', 'revert 120 --reason "Granted to the wrong user"'))
    .action(async (commit, flags) => {
      const answer = await (await cli.client('write')).revert({ ...writeOptionsOf(flags), commit });
      reportWrite(cli, answer, `Reverted commit ${answer.reverted} with ${count(answer.events, 'event')}`);
    });
}
