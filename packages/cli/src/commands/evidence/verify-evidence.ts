import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Manifest, PackVerdict } from '@permledger/event-log';
import { type Cli, EXIT, type Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { count } from '../../frame/text.ts';
import { KEY_HELP, verifierKeyOf } from '../log/files.ts';
import { loadLibrary } from '../log/shared.ts';

const OWN_KEY =
  'warning: the key came from the pack itself, so this does not show who made the pack: anyone could have changed it ' +
  "and signed it anew. Get the verifier key from the ledger's operator, and give it as --key.";

export function addVerifyEvidence(program: Parent, cli: Cli): void {
  program
    .command('verify-evidence')
    .summary('check a folder of evidence offline')
    .description(
      'Needs no data folder and no server. Names every changed, missing or added file, and then exits with 1. ' +
        "With --strict it exits with 2 if the key is the pack's own, or if the pack says that it may be incomplete.",
    )
    .argument('<dir>', 'what `evidence` wrote')
    .option('--key <key>', `${KEY_HELP} (default: the pack's own, which does not show who made it)`)
    .addHelpText('after', examples('verify-evidence q2 --key ledger.key'))
    .action(async (dir, flags) => {
      const { verifyPack } = await loadLibrary();
      const checked = await verifyPack(dir, await verifierKeyOf(flags.key));
      const verdict: PackVerdict = liesIn(dir, flags.key) ? { ...checked, keyFrom: 'pack' } : checked;
      const { manifest, keyFrom } = verdict;
      const { output } = cli;
      if (manifest === undefined) {
        cli.answerNo();
        return output.answer(verdict, () => printFaults(cli, verdict));
      }
      if (cli.settings.strict && (keyFrom === 'pack' || manifest.mayBeIncomplete)) process.exitCode = EXIT.error;
      output.answer(verdict, () => printPack(cli, verdict, manifest));
      if (manifest.mayBeIncomplete) output.note('note: The pack says that it may be incomplete. notes.csv says why.');
      if (keyFrom === 'pack') output.note(OWN_KEY);
    });
}

function liesIn(folder: string, file: string | undefined): boolean {
  return file !== undefined && existsSync(file) && realpathSync(dirname(file)) === realpathSync(folder);
}

function printFaults({ output }: Cli, { faults }: PackVerdict): void {
  output.line('Does not verify.');
  output.list({
    rows: faults,
    columns: { file: ({ file }) => file, fault: ({ kind }) => kind, detail: ({ detail }) => detail },
    empty: '',
  });
}

function printPack({ output }: Cli, { keyFrom, verifierKey }: PackVerdict, manifest: Manifest): void {
  const { org, from, to, files, proofs, checkpoint } = manifest;
  const outcome = keyFrom === 'pack' ? 'Consistent, but its signer is not verified' : 'Verified';
  output.line(`${outcome}: the evidence for ${org} from ${from.instant} to ${to.instant}.`);
  output.line(`${count(files.length, 'file')} match the manifest, which is signed by ${verifierKey}.`);
  output.line(`${count(proofs, 'cited event')} proved to be among the ${checkpoint.position} of ${checkpoint.origin}.`);
}
