import type { Answer, Client } from '@permledger/client';
import type { ImportRequest } from '@permledger/domain';
import type { Cli } from '../frame/cli.ts';
import { reportWrite } from '../frame/writes.ts';

export type ImportAnswer = Answer<'importBatch'>;

/** A retry would need an id, which is recorded even when nothing changed. Running an import again is just as safe. */
export function sendImport(client: Client, request: ImportRequest): Promise<ImportAnswer> {
  return client.importBatch(request, request.id === undefined ? { retries: 0 } : {});
}

/** "permissions granted" for PermissionsGranted. */
function inWords(eventType: string): string {
  return eventType.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
}

export function reportRecorded(
  { output }: Cli,
  { recorded, warnings }: Pick<ImportAnswer, 'recorded' | 'warnings'>,
): void {
  if (output.format === 'json') return;
  for (const { message, count, examples } of warnings) {
    output.note(`warning: ${message} (${count.toLocaleString('en-US')})`);
    for (const example of examples) output.note(`  ${example}`);
  }
  for (const { type, items } of recorded) output.line(`${items.toLocaleString('en-US').padStart(9)}  ${inWords(type)}`);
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
