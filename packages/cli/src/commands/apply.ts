import { LedgerError, LIMITS } from '@permledger/domain';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { count } from '../frame/text.ts';
import { reportWrite, writeOptionsOf, writingCommand } from '../frame/writes.ts';

async function readStandardInput(): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of process.stdin as AsyncIterable<Buffer>) {
    size += piece.length;
    if (size > LIMITS.commandFileBytes) {
      throw new LedgerError('TOO_LARGE', `A file of commands may have ${LIMITS.commandFileBytes} bytes.`);
    }
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export function addApply(program: Parent, cli: Cli): void {
  writingCommand(program, 'apply')
    .description('commit the commands in a JSON or JSON Lines file, all or none')
    .argument('<file>', 'a request, a list of commands, or one command a line; - for standard input')
    .option('--encoding <name>', 'if the file is not UTF-8 and does not say so, such as windows-1252')
    .addHelpText('after', examples('apply onboarding.json --dry-run', 'apply changes.jsonl --id ticket-4711'))
    .action(async (file, flags) => {
      const { readBounded, readCommandFile } = await import('@permledger/importer');
      const bytes = file === '-' ? await readStandardInput() : readBounded(file, LIMITS.commandFileBytes);
      const request = readCommandFile(file === '-' ? 'standard input' : file, bytes, flags.encoding);
      const given = Object.entries(writeOptionsOf(flags)).filter(([, value]) => value !== undefined);
      const client = await cli.client('write');
      const answer = await client.commands({ ...request, ...Object.fromEntries(given) });
      reportWrite(cli, answer, `Applied ${count(request.commands.length, 'command')}`);
    });
}
