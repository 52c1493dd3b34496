import { resolve } from 'node:path';
import { LedgerError } from '@permledger/domain';
import { type Cli, EXIT, type Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { count } from '../../frame/text.ts';
import { loadLibrary, openOwnLog, ownNotary, progressOf, verifyExport } from '../log/shared.ts';
import { reportFault } from '../log/verify.ts';
import { openStore } from './shared.ts';

export function addBackup(program: Parent, cli: Cli): void {
  program
    .command('backup')
    .summary('back up every org into a new folder')
    .description(
      'Writes a verified export of each org, and a checkpoint if the data folder has a key. ' +
        'If an org cannot be read, it backs up the others and exits with 2.',
    )
    .argument('<folder>', 'a new or empty folder')
    .addHelpText('after', examples('backup backups/2026-03-01', 'restore backups/2026-03-01 --data ./restored'))
    .action(async (path) => {
      const { backUp } = await loadLibrary();
      const { output } = cli;
      const log = await openStore(cli, 'backup');
      const notary = await ownNotary(cli);
      const folder = resolve(path);
      const warnings = new Set<string>();
      const { orgs, failed } = await backUp(log, folder, {
        // The machine that takes backups must not become the one that holds the log's key.
        notary: (await notary.folder.readKey().catch(() => true)) ? notary : undefined,
        watching: (org) => progressOf(cli, `Backing up ${org}`),
        onWarning: (warning) => warnings.add(warning),
      });

      if (failed.length > 0) process.exitCode = EXIT.error;
      output.answer({ folder, orgs, failed }, () =>
        output.line(`Backed up ${count(orgs.length, 'org')} with ${count(eventsIn(orgs), 'event')} in ${folder}.`),
      );
      for (const warning of warnings) output.note(`warning: ${warning}`);
      for (const { org, detail } of failed) {
        output.note(`error: The org "${org}" is not in the backup. ${detail}`);
        output.note(`\`permledger export --org ${org}\` saves as much of it as can be read.`);
      }
    });
}

/** `restore FOLDER`. Every export is verified before any is stored, and a restore that was interrupted can be run again. */
export async function restoreBackup(cli: Cli, folder: string): Promise<void> {
  const { exportIn, readExport, readManifest, restoreHistory } = await loadLibrary();
  const { orgs, failed } = await readManifest(folder);
  for (const { org, position, hash } of orgs) {
    const path = exportIn(folder, org);
    const verdict = await verifyExport(path, progressOf(cli, `Verifying ${org}`));
    if (verdict.ok && verdict.hash === hash) continue;
    const fault = verdict.fault ?? {
      kind: 'truncated',
      detail: `It does not end with event ${position} of the backup.`,
    };
    reportFault(cli, { ...verdict, ok: false, org, fault: { ...fault, detail: `${path}: ${fault.detail}` } });
    return cli.output.note('Nothing was restored.');
  }

  const log = await openOwnLog(cli, 'write');
  const existing = new Set(await log.orgs());
  for (const { org, hash } of orgs) {
    if (!existing.has(org) || (await log.head(org)).hash === hash) continue;
    throw new LedgerError(
      'ORG_NOT_EMPTY',
      `The org "${org}" in ${log.location} has other events. Nothing was restored.`,
    );
  }
  for (const { org, position, hash } of orgs) {
    if (existing.has(org)) continue;
    await restoreHistory(
      log,
      org,
      { position, hash },
      readExport(exportIn(folder, org)),
      progressOf(cli, `Restoring ${org}`),
    );
  }

  const { output } = cli;
  output.answer({ orgs, failed }, () =>
    output.line(`Restored ${count(orgs.length, 'org')} with ${count(eventsIn(orgs), 'event')} in ${log.location}.`),
  );
  for (const { org, detail } of failed) output.note(`warning: The org "${org}" is not in this backup. ${detail}`);
  const { folder: keys } = await ownNotary(cli);
  if (!(await keys.readKey().catch(() => true))) {
    output.note(
      `note: A backup holds no signing key. Put your copy at ${keys.keyFile} before you serve this ledger, ` +
        'or it will sign with a new key that your auditors do not know.',
    );
  }
}

function eventsIn(orgs: readonly { position: number }[]): number {
  return orgs.reduce((sum, { position }) => sum + position, 0);
}
