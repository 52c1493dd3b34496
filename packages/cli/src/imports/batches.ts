import type { Answer, Client } from '@permledger/client';
import type { CoveredInput, ImportRequest } from '@permledger/importer/batch';
import type { Cli } from '../frame/cli.ts';
import { count } from '../frame/text.ts';
import { reportWrite } from '../frame/writes.ts';

export type ImportAnswer = Answer<'importBatch'>;

/** A retry would need an id, which is recorded even when nothing changed. Running an import again is just as safe. */
export function sendImport(client: Client, request: ImportRequest): Promise<ImportAnswer> {
  return client.importBatch(request, request.id === undefined ? { retries: 0 } : {});
}

/** "1 group member added", "2,500 permissions granted". An event type is a noun and then a participle. */
export function inWords({ type, items }: { type: string; items: number }): string {
  const words = (type === 'HistoryImported' ? 'GitCommitImported' : type).split(/(?=[A-Z])/);
  const participle = words.pop()?.toLowerCase();
  const noun = words.join(' ').toLowerCase().replace(/s$/, '').replace('salesforce', 'Salesforce');
  return `${count(items, noun, `${noun.replace(/y$/, 'ie')}s`)} ${participle}`;
}

/** Says which object each export was taken for, so that a wrong guess or a column that was not read is seen at once. */
export function reportInputs({ output }: Cli, inputs: readonly CoveredInput[]): void {
  if (output.format === 'json') return;
  for (const { file, object, rows, ignoredColumns } of inputs) {
    const ignored =
      ignoredColumns.length > 0
        ? `; ignored the ${ignoredColumns.length === 1 ? 'column' : 'columns'} ${ignoredColumns.join(', ')}`
        : '';
    output.note(`${file}: ${count(rows, 'row')} of ${object}${ignored}`);
  }
}

/** Names whom the import revoked, and who gains rights in the ledger itself. */
function reportPeople({ output }: Cli, { revoked = [], recorded, gainedRights, differences }: ImportAnswer): void {
  if (output.format === 'json') return;
  // A dry run has shown each revocation already.
  if (!differences && revoked.length > 0) {
    const more = (recorded.find(({ type }) => type === 'AssignmentRevoked')?.items ?? 0) - revoked.length;
    for (const { username, set } of revoked) output.line(`  Revoked ${set} from ${username}`);
    if (more > 0) output.line(`  and ${count(more, 'more assignment')}, which \`history\` lists`);
  }
  if (!gainedRights) return;
  const { count: gainers, people } = gainedRights;
  output.note(
    `note: ${count(gainers, 'user')} ${gainers === 1 ? 'gains' : 'gain'} rights in the ledger itself, which a token of theirs can use`,
  );
  for (const { username, rights } of people) output.note(`  ${username}: ${rights.join(', ')}`);
  if (gainers > people.length) output.note(`  and ${count(gainers - people.length, 'more user')}`);
}

export function reportRecorded(
  { output }: Cli,
  { recorded, warnings }: Pick<ImportAnswer, 'recorded' | 'warnings'>,
): void {
  if (output.format === 'json') return;
  for (const { message, count: cases, examples } of warnings) {
    output.note(`warning: ${message} (${cases.toLocaleString('en-US')})`);
    for (const example of examples) output.note(`  ${example}`);
  }
  for (const sum of recorded) output.line(`  ${inWords(sum)}`);
}

export function reportImport<Answered extends ImportAnswer>(cli: Cli, answer: Answered, done: string): void {
  const { output } = cli;
  if (answer.differences && output.format !== 'json') {
    for (const { sentence, permissions = [] } of answer.differences) {
      output.line(sentence);
      // The sentence names only the first few of a long list.
      if (!permissions.every((permission) => sentence.includes(permission))) {
        for (const permission of permissions) output.line(`  ${permission}`);
      }
    }
    output.line(answer.differences.length === 0 ? 'The files and the ledger do not differ.' : '');
  }
  reportRecorded(cli, answer);
  reportPeople(cli, answer);
  reportWrite(cli, answer, done);
}
