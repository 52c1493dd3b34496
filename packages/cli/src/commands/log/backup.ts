import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { LedgerError, formatInstant, quoted } from '@permledger/domain';
import type { Pages } from '@permledger/event-log';
import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { momentText } from '../../frame/reads.ts';
import { count } from '../../frame/text.ts';
import { restoreBackup } from '../store/backup.ts';
import { KEY_HELP, rereadable } from './files.ts';
import { loadLibrary, openOwnLog, ownLines, progressOf, warnOfRollback, verifyExport } from './shared.ts';
import { readAgainst, reportFault, verifyOptions, warnIfUnsigned } from './verify.ts';

export function addExport(program: Parent, cli: Cli): void {
  program
    .command('export')
    .summary("print the org's log as JSON Lines, byte for byte")
    .description('Verifies as it goes. On damage it exits with 2, having printed the valid commits before it.')
    .addHelpText('after', examples('export > backup.jsonl', 'export | gzip > backup.jsonl.gz'))
    .action(async () => {
      const { verifiedLines } = await loadLibrary();
      const pages = cli.settings.server ? await serversLines(cli) : ownLines(cli);
      for await (const lines of verifiedLines(pages, progressOf(cli, 'Exporting'))) {
        await cli.output.raw(`${lines.join('\n')}\n`);
      }
      if (!cli.settings.server) await warnOfRollback(cli);
    });
}

async function serversLines(cli: Cli): Promise<Pages> {
  const client = await cli.client('read');
  return (async function* () {
    for await (const line of client.lines('exportLog')) yield [line];
  })();
}

export function addRestore(program: Parent, cli: Cli): void {
  program
    .command('restore')
    .summary('load an export into an empty org, or every org of a backup, in any store')
    .description(
      'Verifies the file first, and exits with 1 if it does not verify. The org appears whole or not at all.',
    )
    .argument('<file>', 'an export, gzipped or not; a folder that `backup` wrote; or - for standard input')
    .option('--checkpoint <file>', 'a checkpoint that the file must match')
    .option('--key <key>', KEY_HELP)
    .addHelpText(
      'after',
      examples('restore backup.jsonl --data ./restored', 'restore backup.jsonl --log postgres://db/ledger'),
    )
    .action(async (file, flags) => {
      const { orgName, readExport, restoreHistory } = await loadLibrary();
      const org = orgName(cli.localSettings('restore').org);
      if (file !== '-' && statSync(file).isDirectory()) {
        if (flags.checkpoint === undefined && flags.key === undefined && !cli.settings.isOrgNamed)
          return restoreBackup(cli, file);
        const detail = `--org, --checkpoint and --key are for one org. Name its export in ${file}, or leave them out to restore every org.`;
        throw new LedgerError('INVALID_CONFIGURATION', detail);
      }
      const options = await verifyOptions(cli, await readAgainst(flags));
      const path = await rereadable(cli, file);
      const verdict = await verifyExport(path, options);
      const { fault, position, instant, hash, createdAs } = verdict;
      if (fault !== undefined) {
        reportFault(cli, { ...verdict, fault });
        return cli.output.note('Nothing was restored.');
      }

      const log = await openOwnLog(cli, 'write');
      await restoreHistory(log, org, verdict, readExport(path), progressOf(cli, 'Restoring'));
      cli.output.answer({ org, position, instant, hash }, () =>
        cli.output.line(`Restored ${count(position, 'event')} as the org "${org}" in ${log.location}.`),
      );
      warnIfUnsigned(cli, verdict);
      await warnOfRollback(cli);
      if (createdAs !== undefined && createdAs.toLowerCase() !== org) {
        cli.output.note(
          `note: this org was created as ${quoted(createdAs)}. A token works only under the name it was made for.`,
        );
      }
    });
}

/** `replay --to POINT --into DIR`: a separate ledger, as this one was then. */
export async function replayInto(cli: Cli, { to, into }: { to?: string; into?: string }): Promise<void> {
  if (!to || !into) throw new LedgerError('INVALID_CONFIGURATION', '--to POINT and --into DIR go together.');
  const { historyUpTo, logUrlIn, openLog, restoreHistory } = await loadLibrary();
  const { org } = cli.localSettings('replay --into');
  const source = await openOwnLog(cli, 'read');
  const { moment, head, pages } = await historyUpTo(source, org, to, Date.now(), progressOf(cli, 'Verifying'));
  const data = resolve(into);
  await restoreHistory(cli.own(await openLog(logUrlIn(data))), org, head, pages, progressOf(cli, 'Copying'));
  const answer = { org, data, position: moment.position, instant: formatInstant(moment.instant) };
  cli.output.answer(answer, () => cli.output.line(`${data} now holds the org "${org}" as of ${momentText(answer)}.`));
}
