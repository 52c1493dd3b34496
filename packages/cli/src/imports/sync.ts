import { formatInstant } from '@permledger/domain';
import type { SyncReport } from '@permledger/importer';
import type { Cli } from '../frame/cli.ts';
import type { Output } from '../frame/output.ts';
import { count } from '../frame/text.ts';
import { reportViolations } from '../frame/writes.ts';
import { reportTrail } from './backfill.ts';
import { reportRecorded } from './batches.ts';

const DIFFERENCES_SHOWN = 20;

function reportGroups(output: Output, { read, groupDifferences }: SyncReport): void {
  if (groupDifferences.length === 0) {
    if (read?.groupsCompared)
      output.line(`Salesforce's own calculation of ${count(read.groupsCompared, 'group')} agrees with the ledger's.`);
    return;
  }
  output.note(`warning: Salesforce's own calculation of groups differs from the ledger's (${groupDifferences.length})`);
  for (const { group, permission, givenBy } of groupDifferences.slice(0, DIFFERENCES_SHOWN)) {
    const [gives, lacks] = givenBy === 'ledger' ? ['the ledger', 'Salesforce'] : ['Salesforce', 'the ledger'];
    output.note(`  ${group} gives ${permission} in ${gives}, and not in ${lacks}`);
  }
  const more = groupDifferences.length - DIFFERENCES_SHOWN;
  if (more > 0) output.note(`  and ${count(more, 'more difference')}, which --json lists`);
}

function reportFirst(output: Output, { from, isDated }: NonNullable<SyncReport['first']>): void {
  if (isDated) output.line(`Rewound to ${from}. \`permledger coverage\` shows what is known, and how.`);
  else {
    output.note(
      'warning: This org had commits already, such as a token, and nothing can be dated before those. Its history has ' +
        "each change of the audit trail with its author and time, but it cannot answer for any moment before today's.",
    );
    output.note(
      '  For an org that can, run the first sync with --data or --log and a new --org, and make its tokens afterwards.',
    );
  }
}

function callsInWords({ calls, share, used, allowed }: SyncReport['api']): string {
  const own = `Made ${count(calls, 'API call')}.`;
  if (used === undefined || allowed === undefined) return own;
  return `${own} The org has used ${used.toLocaleString('en-US')} of its ${allowed.toLocaleString('en-US')} a day, and syncs keep to ${share}%.`;
}

/** `isOngoing` is for --every, where JSON is one line for each round, and a poll that found nothing says nothing. */
export function reportSync(cli: Cli, report: SyncReport, isOngoing: boolean): void {
  const { output } = cli;
  const { salesforceOrgId, readTo, position, trail, read, first } = report;
  const skipped = trail.skipped.map(({ row, kind, cause }) => ({
    kind,
    cause,
    id: row.id,
    time: formatInstant(row.time),
    text: row.text,
  }));
  const answer = { ...report, trail: { ...trail, skipped } };
  if (output.format === 'json') return isOngoing ? output.jsonLine(answer) : output.answer(answer, () => undefined);
  if (!read && trail.applied + skipped.length === 0) return;

  reportRecorded(cli, report);
  reportTrail(cli, trail);
  reportViolations(cli, report);
  reportGroups(output, report);
  if (read?.unknown.length) {
    output.note(
      `note: The org lacks or hides ${read.unknown.join(', ')}. What those would tell is not known, and stays as it is.`,
    );
  }
  if (first) reportFirst(output, first);
  const done = read ? 'Level with' : 'Read the audit trail of';
  output.line(`${done} ${salesforceOrgId} as of ${readTo} (position ${position}). ${callsInWords(report.api)}`);
}
