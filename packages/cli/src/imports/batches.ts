import type { Answer, Client } from '@permledger/client';
import type { ImportRequest } from '@permledger/importer/batch';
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
  reportWrite(cli, answer, done);
}
