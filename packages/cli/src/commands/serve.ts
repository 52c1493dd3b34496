import { fileURLToPath } from 'node:url';
import { Option } from '@commander-js/extra-typings';
import type { Server, ServerOptions } from '@permledger/ledger/server';
import {
  DEFAULT_HOST,
  DEFAULT_PORT,
  DEFAULT_VERIFY_HOURS,
  LOG_LEVELS,
  ON_ROLLBACK,
  ROLES,
} from '@permledger/ledger/settings';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { duration, notEmpty, wholeNumber } from '../frame/options.ts';

/** Where the build puts the console, beside this program. */
const CONSOLE_FOLDER = fileURLToPath(new URL('./console', import.meta.url));

/** Kubernetes sets NAME_PORT=tcp://HOST:PORT in every pod for each Service, and so for one that is named permledger. */
const SERVICE_LINK = /^(?:tcp|udp|sctp):\/\//;

/** A flag with a variable of its name: --command-url is also PERMLEDGER_COMMAND_URL. */
function setting<const Usage extends string>(usage: Usage, description: string): Option<Usage> {
  const option = new Option(usage, description);
  const variable = `PERMLEDGER_${option.name().replaceAll('-', '_').toUpperCase()}`;
  const isServiceLink = variable.endsWith('_PORT') && SERVICE_LINK.test(process.env[variable] ?? '');
  return isServiceLink ? option : option.env(variable);
}

/** It takes a value, because Commander treats a boolean flag's variable as true even when it is "false". */
function onOrOff<const Usage extends `${string} [boolean]`>(
  usage: Usage,
  description: string,
): Option<Usage, undefined, undefined, undefined, false, 'true' | 'false'> {
  return setting(usage, description).choices(['true', 'false'] as const);
}

function isOn(value: string | true | undefined): boolean {
  return value === true || value === 'true';
}

export function portOption(): Option<'--port <n>', undefined, undefined, number> {
  return setting('--port <n>', `0 takes any free port (default: ${DEFAULT_PORT})`).argParser(wholeNumber(0, 65_535));
}

export function addServe(program: Parent, cli: Cli): void {
  program
    .command('serve')
    .summary('serve the API and the console')
    .description('Serves every org of the log until SIGTERM or Ctrl-C, and then finishes what it has begun.')
    .addOption(portOption())
    .addOption(setting('--host <host>', `the address to listen on (default: ${DEFAULT_HOST})`).argParser(notEmpty))
    .addOption(setting('--role <role>', 'which services to run (default: all)').choices(ROLES))
    .addOption(setting('--kafka <brokers>', 'take commands from Kafka, and publish events to it'))
    .addOption(onOrOff('--kafka-changes [boolean]', 'also publish who gains or loses access to Kafka'))
    .addOption(setting('--alerts <file>', 'send webhooks to the destinations of this file'))
    .addOption(setting('--command-url <url>', 'with --role projector: the command service to pass writes to'))
    .addOption(
      setting('--oidc <file>', 'the OpenID Connect providers to trust: a JSON file, or the JSON itself').argParser(
        notEmpty,
      ),
    )
    .addOption(setting('--rate-limit <n>', 'requests a second for each token').argParser(wholeNumber(1)))
    .addOption(
      setting('--drain-delay <seconds>', 'when stopping, go on this long while /readyz says no').argParser(
        wholeNumber(0, 600),
      ),
    )
    .addOption(onOrOff('--public-metrics [boolean]', 'serve /metrics without a token'))
    .addOption(
      setting(
        '--verify-every <time>',
        `how often to verify each org and sign a checkpoint, or "never" (default: ${DEFAULT_VERIFY_HOURS}h)`,
      ).argParser((text) => (text === 'never' ? Infinity : duration(text))),
    )
    .addOption(onOrOff('--verify-on-start [boolean]', 'listen only once every org is verified'))
    .addOption(onOrOff('--lazy-soql [boolean]', 'update the SOQL records only when a query needs them'))
    .addOption(
      setting('--on-rollback <action>', 'what to do with an org whose log went backwards (default: stop)').choices(
        ON_ROLLBACK,
      ),
    )
    .addOption(
      setting('--cors-origin <origins>', 'let pages of these origins call the API; repeat it, or use commas').argParser(
        (text, earlier: string[] | undefined) => [...(earlier ?? []), ...text.split(/[\s,]+/).filter(Boolean)],
      ),
    )
    .addOption(setting('--log-level <level>', 'how much to log on stderr (default: info)').choices(LOG_LEVELS))
    .addHelpText(
      'after',
      examples('serve', 'serve --role projector --log postgres://ledger@db/ledger --command-url http://commands:8080'),
    )
    .action(async ({ rateLimit, drainDelay = 0, publicMetrics, verifyEvery, verifyOnStart, lazySoql, ...flags }) => {
      const { logUrlOf } = await import('../frame/log.ts');
      const { readProviders } = await import('@permledger/auth/oidc/settings');
      const options = {
        ...flags,
        data: cli.settings.data,
        log: logUrlOf(cli.settings),
        oidc: flags.oidc === undefined ? undefined : readProviders(flags.oidc, cli.settings.org),
        requestsPerSecond: rateLimit,
        corsOrigins: flags.corsOrigin,
        drainDelayMs: drainDelay * 1000,
        publicMetrics: isOn(publicMetrics),
        verifyEveryMs: verifyEvery,
        verifyOnStart: isOn(verifyOnStart),
        kafkaChanges: isOn(flags.kafkaChanges),
        lazySoql: isOn(lazySoql),
      };
      await serveUntilStopped(options, ({ url }) => {
        const { output } = cli;
        if (output.format === 'json') output.jsonLine({ url });
        else output.line(`permledger is listening on ${url}`);
      });
    });
}

export async function serveUntilStopped(options: ServerOptions, announce: (server: Server) => void): Promise<void> {
  const { closeOnSignal, serve } = await import('@permledger/ledger/server');
  const server = await serve({ consoleFolder: CONSOLE_FOLDER, ...options });
  // Whoever reads the announcement may send a signal at once, so the handlers come first.
  const stopped = closeOnSignal(server);
  announce(server);
  await stopped;
}
