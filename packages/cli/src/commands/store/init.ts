import type { Cli, Parent } from '../../frame/cli.ts';
import { examples } from '../../frame/help.ts';
import { count } from '../../frame/text.ts';
import { loadLibrary, openOwnLog, ownNotary } from '../log/shared.ts';

export function addInit(program: Parent, cli: Cli): void {
  program
    .command('init')
    .summary('prepare a store, and the key that signs its checkpoints')
    .description('Creates what is missing and changes nothing else, so it can be run again. It creates no org.')
    .option('--adopt-key', "make this data folder's key, or a new one if it has none, the key of the log")
    .addHelpText('after', examples('init', 'init --log postgres://owner@db/ledger', 'init --adopt-key'))
    .action(async ({ adoptKey }) => {
      const settings = cli.localSettings('init');
      const { adoptSigningKey, fingerprintOf, signingKeyFor } = await loadLibrary();
      const log = await openOwnLog(cli, 'write');
      const { folder } = await ownNotary(cli);
      const { key, warning } = await (adoptKey ? adoptSigningKey : signingKeyFor)(log, folder);
      const answer = {
        log: log.location,
        orgs: await log.orgs(),
        key: fingerprintOf(key),
        keyFile: folder.keyFile,
        warning,
      };

      const { output } = cli;
      output.answer(answer, () => {
        output.line(`The log at ${answer.log} is ready, and holds ${count(answer.orgs.length, 'org')}.`);
        output.line(`The signing key ${answer.key} is in ${answer.keyFile}. Back it up: no export holds it.`);
        if (settings.log !== undefined)
          output.line("Copy that file to keys/ in the data folder of each of this log's projectors.");
      });
      if (warning !== undefined) output.note(`warning: ${warning}`);
    });
}
