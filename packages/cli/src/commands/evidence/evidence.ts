import { join } from 'node:path';
import type { Answer } from '@permledger/client';
import { LedgerError } from '@permledger/domain';
import { type Cli, EXIT, type Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { notEmpty, repeated } from '../../frame/options.ts';
import { count } from '../../frame/text.ts';
import { NewFolder } from './new-folder.ts';
import { addVerifyEvidence } from './verify-evidence.ts';

type Item = Answer<'evidence'>;
type Result = Extract<Item, { kind: 'result' }>;

export function addEvidence(program: Parent, cli: Cli): void {
  program
    .command('evidence')
    .summary('write a signed folder of evidence for an auditor')
    .description(
      'Writes a printable report, CSV files, inclusion proofs and a signed manifest for a period. It reads the whole log.',
    )
    .requiredOption('--from <point>', 'the start of the period; a date means the start of that day')
    .option('--to <point>', 'the end of the period; a date means the end of that day (default: now)')
    .requiredOption('--out <dir>', 'a new or empty folder', notEmpty)
    .option(
      '--permission <permission>',
      "list its holders; repeat for more (default: the review's powerful permissions, and those of the policies)",
      repeated,
    )
    .option('--policies-at <point>', 'use the policies as they stood then (default: now)')
    .addHelpText(
      'after',
      examples(
        'evidence --from 2026-04-01 --to 2026-06-30 --out q2',
        'evidence --from 2026-04-01 --to 2026-06-30 --permission custom:Pay --out q2-payments --strict',
      ),
    )
    .action(async ({ out, permission: permissions, ...period }) => {
      const folder = new NewFolder(out);
      const client = await cli.client('read');
      const signal = cli.stopSignal();
      let result: Result;
      try {
        result = await save(cli, client.evidence({ ...period, permissions }, { signal }), folder);
      } catch (error) {
        folder.discard();
        if (!signal.aborted) throw error;
        process.exitCode = EXIT.error;
        return cli.output.note('Stopped, so no pack was written.');
      }
      cli.output.answer(result, () => printResult(cli, result, out));
      if (result.warning !== undefined) cli.output.note(`warning: ${result.warning}`);
    });

  addVerifyEvidence(program, cli);
}

async function save(cli: Cli, items: AsyncIterable<Item>, folder: NewFolder): Promise<Result> {
  for await (const item of items) {
    if (item.kind === 'result') return item;
    if (item.kind === 'file') folder.append(item.name, item.text);
    else cli.output.progress(item.doing);
  }
  throw new LedgerError('SERVER_UNREACHABLE', 'The answer ended before the pack did, so none was written.');
}

function printResult({ output }: Cli, result: Result, out: string): void {
  const { from, instant, files, permissions, verifierKey } = result;
  output.line(`Wrote the evidence on ${count(permissions.length, 'permission')} from ${from.instant} to ${instant}.`);
  output.list({
    rows: files,
    columns: { file: ({ name }) => join(out, name), rows: ({ rows }) => rows },
    empty: '',
  });
  output.notes(result);
  output.note(`Verifier key: ${verifierKey}`);
  output.note('Give the auditor that key by another way than the pack, for `permledger verify-evidence --key`.');
}
