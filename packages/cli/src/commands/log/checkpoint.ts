import { Option } from '@commander-js/extra-typings';
import type { Answer } from '@permledger/client';
import { LedgerError, sentenceOf } from '@permledger/domain';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { wholeNumber } from '../../frame/options.ts';
import { count } from '../../frame/text.ts';
import { checkpointIn, KEY_HELP, verifierKeyOf } from './files.ts';
import { findRollback, loadLibrary, openOwnLog, ownLines, ownNotary, progressOf } from './shared.ts';
import { reportFault } from './verify.ts';

function keysOption(): Option<'--keys <dir>'> {
  return new Option('--keys <dir>', 'the folder of the signing key (default: keys, in the data folder)');
}

/** A server signs with its own key, so naming a key folder is valid only with a data folder. */
function asksServer(cli: Cli, keys: string | undefined): boolean {
  return (keys === undefined ? cli.settings : cli.localSettings('--keys')).server !== undefined;
}

async function sign(cli: Cli, keys: string | undefined): Promise<Answer<'checkpoint'>> {
  const log = await openOwnLog(cli, 'read');
  const rollback = await findRollback(cli);
  if (rollback) throw rollback;
  return (await ownNotary(cli, keys)).signLatest(log, cli.settings.org, progressOf(cli, 'Hashing'));
}

async function prove(
  cli: Cli,
  position: number,
  checkpoint: string | undefined,
  keys: string | undefined,
): Promise<Answer<'proof'>> {
  const against =
    checkpoint === undefined ? await sign(cli, keys) : { checkpoint, verifierKey: undefined, warning: undefined };
  const wanted = { position, checkpoint: against.checkpoint, lines: ownLines(cli) };
  const watching = progressOf(cli, 'Proving');
  // The lines of a file that is too damaged to open may still be salvaged.
  const log = await openOwnLog(cli, 'read').catch(() => undefined);
  const proof = log
    ? await (await ownNotary(cli, keys)).prove(log, cli.settings.org, wanted, watching)
    : await (await loadLibrary()).proveInclusion(wanted.lines, position, wanted.checkpoint, watching);
  return { proof, position, verifierKey: against.verifierKey, warning: against.warning };
}

function printSigned(cli: Cli, answer: Pick<Answer<'proof'>, 'verifierKey' | 'warning'>, text: string): void {
  if (cli.output.format === 'csv') throw new LedgerError('INVALID_CONFIGURATION', 'A signed text has no CSV form.');
  cli.output.answer(answer, () => {
    for (const line of text.trimEnd().split('\n')) cli.output.line(line);
    if (answer.verifierKey !== undefined) cli.output.note(`Verifier key: ${answer.verifierKey}`);
  });
  if (answer.warning !== undefined) cli.output.note(`warning: ${answer.warning}`);
}

export function addCheckpoint(program: Parent, cli: Cli): void {
  program
    .command('checkpoint')
    .summary('sign a checkpoint of the log, to keep somewhere else')
    .description(
      'Prints a signed C2SP checkpoint on stdout, and its verifier key on stderr. The first run makes the key.',
    )
    .addOption(keysOption())
    .addHelpText('after', examples('checkpoint > march.checkpoint', 'verify --checkpoint march.checkpoint'))
    .action(async ({ keys }) => {
      const answer = asksServer(cli, keys) ? await (await cli.client('read')).checkpoint() : await sign(cli, keys);
      printSigned(cli, answer, answer.checkpoint);
    });
}

export function addProof(program: Parent, cli: Cli): void {
  program
    .command('proof')
    .summary('prove that one event is in the log, without showing the others')
    .description('Prints the event, its inclusion proof and a checkpoint. `verify-proof` checks them offline.')
    .argument('<position>', 'the event to prove', wholeNumber(1))
    .option('--checkpoint <file>', 'the checkpoint to prove it against (default: a new one)')
    .addOption(keysOption())
    .addHelpText('after', examples('proof 42 > 42.proof', 'proof 42 --checkpoint march.checkpoint'))
    .action(async (position, flags) => {
      const checkpoint = await checkpointIn(flags.checkpoint);
      const answer = asksServer(cli, flags.keys)
        ? await (await cli.client('read')).proof({ position, checkpoint })
        : await prove(cli, position, checkpoint, flags.keys);
      printSigned(cli, answer, answer.proof);
    });

  program
    .command('verify-proof')
    .summary('check a proof offline, and show its event')
    .description('Needs no log and no server. Exits with 1 if the proof or its signature does not hold.')
    .argument('<file>', 'what `proof` printed')
    .option('--key <key>', `${KEY_HELP} (default: the data folder's own)`)
    .addHelpText('after', examples('verify-proof 42.proof --key ledger.key'))
    .action(async (file, flags) => {
      const { checkProof, parseProof, readPrinted } = await loadLibrary();
      const proof = parseProof(await readPrinted(file, 'proof'));
      const key = await (await ownNotary(cli)).verifierFor(proof.checkpoint, await verifierKeyOf(flags.key));
      if (key === undefined) {
        throw new LedgerError(
          'INVALID_CONFIGURATION',
          'Anyone can make a proof, so it needs the key that signed it: give --key.',
        );
      }
      const verdict = checkProof(proof, key);
      if (!verdict.ok) return reportFault(cli, verdict);
      const { event, checkpoint } = verdict;
      cli.output.answer(verdict, () => {
        cli.output.line(
          `Verified: this is event ${event.position} of the ${count(checkpoint.position, 'event')} of ${checkpoint.origin}.`,
        );
        cli.output.line(`${event.time}  ${event.actor}  ${sentenceOf(event)}`);
        if (event.reason) cli.output.line(`Reason: ${event.reason}`);
      });
    });
}
