import { type Answer, RequestError } from '@permledger/client';
import { LedgerError } from '@permledger/domain';
import type { VerifyOptions } from '@permledger/event-log';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { count } from '../../frame/text.ts';
import { checkpointIn, KEY_HELP, rereadable, verifierKeyOf } from './files.ts';
import { findRollback, loadLibrary, ownLines, ownNotary, progressOf, verifyExport } from './shared.ts';

type Verdict = Answer<'verify'>;

interface CheckpointInputs {
  readonly checkpoint: string | undefined;
  readonly verifierKey: string | undefined;
}

export function addVerify(program: Parent, cli: Cli): void {
  program
    .command('verify')
    .summary('check the hash chain of the log, or of an export')
    .description('Names the first bad position, and exits with 1, if an event was changed, dropped or moved.')
    .argument('[file]', 'an export, or - for standard input (default: the log)')
    .option('--checkpoint <file>', 'an earlier checkpoint; also catches a truncated or re-hashed log')
    .option('--key <key>', `${KEY_HELP} (default: the ledger's own)`)
    .addHelpText('after', examples('verify', 'verify backup.jsonl --checkpoint march.checkpoint --key ledger.key'))
    .action(async (file, flags) => {
      const against = await readAgainst(flags);
      if (file !== undefined) {
        return reportVerdict(cli, await verifyExport(await rereadable(cli, file), await verifyOptions(cli, against)));
      }
      if (cli.settings.server) return verifyOnServer(cli, against);
      const { verifyHistory } = await loadLibrary();
      const verdict = await verifyHistory(ownLines(cli), await verifyOptions(cli, against));
      const rollback = verdict.ok ? await findRollback(cli) : undefined;
      reportVerdict(cli, rollback ? { ...verdict, ok: false, fault: faultOf(rollback, rollback.fields) } : verdict);
    });
}

export async function readAgainst(flags: { checkpoint?: string; key?: string }): Promise<CheckpointInputs> {
  if (flags.key !== undefined && flags.checkpoint === undefined) {
    throw new LedgerError(
      'INVALID_CONFIGURATION',
      '--key checks the signature of a checkpoint, so it needs --checkpoint.',
    );
  }
  return { checkpoint: await checkpointIn(flags.checkpoint), verifierKey: await verifierKeyOf(flags.key) };
}

export async function verifyOptions(cli: Cli, against: CheckpointInputs): Promise<VerifyOptions> {
  const progress = { ...progressOf(cli, 'Verifying'), now: Date.now() };
  if (against.checkpoint === undefined) return progress;
  const checkpoint = (await loadLibrary()).parseCheckpoint(against.checkpoint);
  return { ...progress, checkpoint, key: await (await ownNotary(cli)).verifierFor(checkpoint, against.verifierKey) };
}

async function verifyOnServer(cli: Cli, { checkpoint, verifierKey }: CheckpointInputs): Promise<void> {
  try {
    const client = await cli.client('read');
    reportVerdict(
      cli,
      await (checkpoint === undefined ? client.verify() : client.verifyCheckpoint({ checkpoint, verifierKey })),
    );
  } catch (error) {
    // A server that has already found the damage answers with this error instead of a verdict.
    if (!(error instanceof RequestError)) throw error;
    if (error.code === 'LOG_ROLLED_BACK') return reportFault(cli, { ok: false, fault: faultOf(error, error.problem) });
    if (error.code !== 'CHAIN_BROKEN') throw error;
    reportFault(cli, { ok: false, fault: { kind: 'broken', position: error.problem.position, detail: error.message } });
  }
}

function faultOf(rollback: { message: string; remedy: string }, fields: object): NonNullable<Verdict['fault']> {
  const position = 'lostFrom' in fields ? Number(fields.lostFrom) : undefined;
  return { kind: 'truncated', position, detail: `${rollback.message} ${rollback.remedy}` };
}

export function reportFault<Report extends { fault: { detail: string } }>(cli: Cli, report: Report): void {
  cli.answerNo();
  cli.output.answer(report, () => cli.output.line(`Does not verify. ${report.fault.detail}`));
}

function reportVerdict(cli: Cli, verdict: Verdict): void {
  const { fault, checkpoint } = verdict;
  if (fault !== undefined) return reportFault(cli, { ...verdict, fault });
  cli.output.answer(verdict, () => {
    cli.output.line(
      `Verified ${count(verdict.position, 'event')}. The last is of ${verdict.instant}, with the hash ${verdict.hash}.`,
    );
    if (checkpoint === undefined) return;
    const signed = checkpoint.signatureChecked ? ', whose signature is valid' : '';
    cli.output.line(`Events 1 to ${checkpoint.position} match the checkpoint of ${checkpoint.origin}${signed}.`);
  });
  warnIfUnsigned(cli, verdict);
  if (verdict.warning !== undefined) cli.output.note(`warning: ${verdict.warning}`);
}

export function warnIfUnsigned(cli: Cli, { checkpoint }: Verdict): void {
  if (checkpoint?.signatureChecked !== false) return;
  cli.output.note("warning: the checkpoint's signature was not checked, because no key is known here. Give --key.");
}
