import type { Client } from '@permledger/client';
import { formatInstant, type Instant } from '@permledger/domain';
import type { BackfillReport, Sources } from '@permledger/importer';
import type { CoveredInput } from '@permledger/importer/batch';
import { printCoverage } from '../commands/coverage.ts';
import type { Cli } from '../frame/cli.ts';
import { LARGEST_PAGE } from '../frame/reads.ts';
import { count } from '../frame/text.ts';
import { reportInputs, reportRecorded } from './batches.ts';

type Skip = BackfillReport['trail']['skipped'][number];

const SKIP_HEADINGS: Readonly<Record<Skip['kind'], string>> = {
  notUnderstood: 'not understood',
  unresolved: 'naming no single record',
  doesNotFit: 'not fitting the state',
};
const SKIPS_SHOWN = 10;
const WRITING_RIGHTS = ['AssignPermissionSets', 'ManageProfilesPermissionsets', 'ManageUsers'];

export function showProgress({ output }: Cli, { snapshots }: Sources): (time: Instant) => void {
  return (time) => {
    const done = snapshots.filter(({ to }) => to <= time).length;
    // The audit trail and git come before the first export, and a count of 0 would read as no progress.
    const exports = done > 0 ? `, with ${done} of ${count(snapshots.length, 'export')}` : '';
    output.progress(`Recorded the history up to ${formatInstant(time).slice(0, 10)}${exports}`);
  };
}

/** Says what each kind of file was taken for, once: a year of nightly exports has the same few, 365 times. */
export function inputReporter(cli: Cli): (inputs: readonly CoveredInput[]) => void {
  const seen = new Set<string>();
  const isNew = ({ file, object, ignoredColumns }: CoveredInput): boolean =>
    seen.size < seen.add(JSON.stringify([file.replace(/\d/g, ''), object, ignoredColumns])).size;
  return (inputs) => reportInputs(cli, inputs.filter(isNew));
}

/** Accounts for every row of the audit trail, and lists the first of each kind that were not recorded. */
export function reportTrail({ output }: Cli, { applied, unrelated, skipped }: BackfillReport['trail']): void {
  const rows = applied + unrelated + skipped.length;
  if (rows === 0) return;
  const groups = Object.entries(SKIP_HEADINGS).map(([kind, heading]) => ({
    heading,
    skips: skipped.filter((skip) => skip.kind === kind),
  }));
  const parts = [
    [applied, 'applied'],
    [unrelated, 'not about access'],
    ...groups.map(({ heading, skips }) => [skips.length, heading]),
  ] as const;
  const sums = parts.flatMap(([sum, what]) => (sum ? `${sum.toLocaleString('en-US')} ${what}` : []));
  output.line(`The audit trail has ${count(rows, 'row')}: ${sums.join(', ')}.`);
  for (const { heading, skips } of groups.filter((group) => group.skips.length > 0)) {
    output.line(`Rows ${heading}:`);
    for (const { row, kind, cause } of skips.slice(0, SKIPS_SHOWN)) {
      output.line(`  ${row.place}: ${row.text.slice(0, 300)}${kind === 'notUnderstood' ? '' : ` (${cause})`}`);
    }
    if (skips.length > SKIPS_SHOWN)
      output.line(`  and ${count(skips.length - SKIPS_SHOWN, 'more row')}, which --json lists`);
  }
}

/** The ledger is governed by the permissions that it holds, so Salesforce's administrators now have rights in it. */
async function usersWithRights(client: Client): Promise<string[]> {
  const users = new Set<string>();
  for (const right of WRITING_RIGHTS) {
    const answer = await client.all('whoCan', { permission: `system:${right}`, ...LARGEST_PAGE });
    for (const { username, via } of answer.users) if (!via.includes('LedgerAdministrator')) users.add(username);
  }
  return [...users].sort();
}

export async function reportBackfill(
  cli: Cli,
  sources: Sources,
  report: BackfillReport,
  ref: string | undefined,
): Promise<void> {
  const { output } = cli;
  const { position, steps, trail } = report;
  const client = await cli.client('write');
  const [coverage, withRights] = [await client.coverage({}), await usersWithRights(client)];
  const skipped = trail.skipped.map(({ row, kind, cause }) => ({
    kind,
    cause,
    place: row.place,
    time: formatInstant(row.time),
    text: row.text,
  }));
  const exports = sources.snapshots.length;
  reportRecorded(cli, report);
  output.answer({ ...report, exports, ref, trail: { ...trail, skipped }, withRights, coverage }, () => {
    reportTrail(cli, trail);
    if (withRights.length > 0) {
      const more = withRights.length > SKIPS_SHOWN ? ', …' : '';
      const names = withRights.slice(0, SKIPS_SHOWN).join(', ') + more;
      output.note(
        `note: a token for these users could change the ledger, since Salesforce gives them the rights: ${names}`,
      );
    }
    const inputs = [
      exports > 0 && count(exports, 'export'),
      sources.trails.length > 0 && 'the audit trail',
      ref && `the git history of ${ref}`,
    ];
    const done =
      steps.recorded === 0
        ? 'Nothing was left to record of'
        : steps.repeated > 0
          ? 'Went on with the backfill of'
          : 'Backfilled';
    output.line(
      `${done} ${new Intl.ListFormat('en').format(inputs.filter((input) => typeof input === 'string'))} (position ${position}).`,
    );
    output.line();
    printCoverage(output, coverage);
  });
}
