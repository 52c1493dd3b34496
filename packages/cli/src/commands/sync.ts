import { setFlagsFromString } from 'node:v8';
import { Option } from '@commander-js/extra-typings';
import { LedgerError } from '@permledger/domain';
import type { Sources } from '@permledger/importer';
import { Warnings } from '@permledger/importer/batch';
import type { Cli, Parent } from '../frame/cli.ts';
import { reportFailure } from '../frame/failure.ts';
import { examples } from '../frame/help.ts';
import { duration, notEmpty, wholeNumber } from '../frame/options.ts';
import { inputReporter } from '../imports/backfill.ts';
import { refuseRefWithoutGit, withReadingOptions } from '../imports/options.ts';
import { reportSync } from '../imports/sync.ts';

const FULL_EVERY_MS = 6 * 3_600_000;

const SECRETS = `
Secrets are never flags. With --instance-url, the first of these that is given signs in:
  --jwt-key-file     JWT bearer, with --client-id and --username
  SF_CLIENT_SECRET   client credentials, with --client-id
  SF_ACCESS_TOKEN    a session as it is, or a token of another permledger`;

export function addSync(program: Parent, cli: Cli): void {
  const command = program
    .command('sync')
    .summary('follow a live Salesforce org')
    .description(
      'Reads a Salesforce org and records what has changed, each change that its audit trail explains with its author ' +
        "and time. The first run on a new org rewinds through the trail's 180 days. It never writes to Salesforce.",
    )
    .argument('[path...]', 'for the first run: dated exports and audit trails, as for backfill')
    .addOption(
      new Option('--target-org <alias>', "borrow the sf CLI's login to this org")
        .argParser(notEmpty)
        .conflicts(['instanceUrl', 'clientId', 'username', 'jwtKeyFile']),
    )
    .option('--instance-url <url>', "the org's My Domain address (env: SF_INSTANCE_URL)")
    .option('--client-id <key>', "the app's consumer key (env: SF_CLIENT_ID)")
    .option('--username <name>', 'the user that a JWT signs in as (env: SF_USERNAME)')
    .option('--jwt-key-file <file>', 'the private key that signs the JWT (env: SF_JWT_KEY_FILE)')
    .option('--every <time>', 'keep going, and poll the audit trail this often, such as 5m', duration)
    .option('--full-every <time>', 'with --every, read the whole org this often (default: 6h)', duration)
    .option(
      '--api-share <percent>',
      "the share of the org's daily API calls to keep to (default: 10)",
      wholeNumber(1, 95),
    )
    .option('--git <repo>', 'for the first run: also record the history of this repository');
  withReadingOptions(command)
    .addHelpText('after', SECRETS)
    .addHelpText(
      'after',
      examples(
        'sync --target-org prod',
        'sync --target-org prod --git ./my-salesforce-project exports',
        'sync --instance-url https://acme.my.salesforce.com --client-id 3MVG9... --every 5m',
      ),
    )
    .action(async (paths, flags) => {
      if (flags.fullEvery !== undefined && flags.every === undefined) refuse('--full-every needs --every.');
      refuseRefWithoutGit(flags);
      const { findSources, keepLevel, openGitHistory, signInFrom, Sync } = await import('@permledger/importer');
      // Where memory is plentiful, V8 would let the heap grow to four times a large org's size before it collects.
      setFlagsFromString('--heap-growing-percent=30');
      const signIn = signInFrom(flags, process.env);

      let warnings = new Warnings();
      let isPastUnread = paths.length > 0 || flags.git !== undefined;
      async function past(): Promise<Sources> {
        isPastUnread = false;
        const found = findSources(paths, { ...flags, onInputs: inputReporter(cli) }, warnings);
        const history = flags.git === undefined ? undefined : await openGitHistory(flags.git, flags, warnings);
        return { ...found, git: history?.steps() };
      }

      // A single run needs no orderly end: whatever it has recorded stays, and the next goes on from there.
      const signal = flags.every === undefined ? undefined : cli.stopSignal();
      const sync = new Sync(signIn, await cli.client('write'), {
        maxRemovals: flags.maxRemovals,
        matches: flags.match,
        apiShare: flags.apiShare,
        past,
        signal,
        onProgress: (text) => cli.output.progress(text),
      });
      const onReport: Parameters<typeof keepLevel>[1]['onReport'] = (report) => {
        if (isPastUnread)
          cli.output.note('note: --git and exports count only in the first sync of a new org, and were not read.');
        warnings.merge(report.warnings);
        reportSync(cli, { ...report, warnings: warnings.list() }, signal !== undefined);
        [warnings, isPastUnread] = [new Warnings(), false];
      };
      if (!signal || flags.every === undefined) return onReport(await sync.full());
      await keepLevel(sync, {
        pollMs: flags.every,
        fullMs: flags.fullEvery ?? FULL_EVERY_MS,
        signal,
        onReport,
        onFailure: (error) => reportFailure(cli.output, error, cli.output.format === 'json'),
      });
    });
}

function refuse(detail: string): never {
  throw new LedgerError('INVALID_CONFIGURATION', detail);
}
