import { basename, relative, resolve } from 'node:path';
import { shellWord } from '@permledger/domain';
import { DEFAULT_HOST, DEFAULT_PORT } from '@permledger/ledger/settings';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { portOption, serveUntilStopped } from './serve.ts';

/** Not the data folder, so that the sample never mixes with anyone's own orgs. */
const SAMPLE_FOLDER = '.permledger-sample';

export function addDemo(program: Parent, cli: Cli): void {
  program
    .command('demo')
    .summary('serve a sample org with months of history')
    .description(
      'Serves a made-up org on loopback, and prints a token and commands to try. ' +
        'It has a folder of its own, and takes no notice of --data, --org or --log. Delete that folder to start afresh.',
    )
    .addOption(portOption())
    .option('--folder <dir>', 'where the sample is kept', SAMPLE_FOLDER)
    .addHelpText('after', examples('demo', 'demo --port 0'))
    .action(async ({ port, folder }) => {
      const { logUrlIn } = await import('@permledger/event-log');
      const { prepareSample } = await import('../demo/sample.ts');
      const data = resolve(folder);
      const log = logUrlIn(data);
      const { org, token, questions } = await prepareSample(log);
      const options = { data, log, port: port ?? (await freePort()), logLevel: 'warn' } as const;

      await serveUntilStopped(options, ({ url }) => {
        const place = `--data ${word(folder)} --org ${org}`;
        const commands = [
          `${invocation()} ${questions.explain} ${place}`,
          `${invocation()} ${questions.whoCan} ${place}`,
          `curl -H ${word(`Authorization: Bearer ${token}`)} ${word(url + questions.checkPath)}`,
        ];
        const { output } = cli;
        if (output.format === 'json') return output.jsonLine({ url, token, commands });
        const lines = [
          `permledger is listening on ${url}`,
          `It serves a sample org from ${folder}. Ctrl-C stops it.`,
          '',
          `Token: ${token}`,
          '',
          'Open the URL for the console, or try these in another terminal, in this folder:',
          '',
          ...commands.map((command) => `  ${command}`),
        ];
        for (const line of lines) output.line(line);
      });
    });
}

/**
 * The default port if it is free, and otherwise 0, which picks any free port. The demo should not fail because a port
 * is busy.
 */
async function freePort(): Promise<number> {
  const { createServer } = await import('node:net');
  return new Promise((settle) => {
    const probe = createServer().once('error', () => settle(0));
    probe.listen(DEFAULT_PORT, DEFAULT_HOST, () => probe.close(() => settle(DEFAULT_PORT)));
  });
}

/** How this program was started, as a shell would start it again. */
function invocation(): string {
  const script = process.argv[1] ?? '';
  const path = relative(process.cwd(), script);
  if (basename(script) === 'permledger.js') return `node ${word(path.startsWith('..') ? script : path)}`;
  return script.includes('node_modules') ? 'npx permledger' : 'permledger';
}

/** A token holds a "!", which an interactive shell expands even between double quotes. */
function word(text: string): string {
  const posix = shellWord(text);
  return process.platform === 'win32' && posix !== text ? `"${text}"` : posix;
}
