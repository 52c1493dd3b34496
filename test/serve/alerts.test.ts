import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@permledger/event-log/testing';
import { HOUR, startOrg } from '@permledger/ledger/testing';
import { expect, it } from 'vitest';
import { ROOT } from '../../infra/build/paths.ts';

const FOLDER = join(ROOT, 'infra', 'prometheus');

function promtool(args: string[], input?: string) {
  const { status, stdout, stderr } = spawnSync('promtool', args, { cwd: FOLDER, input, encoding: 'utf8' });
  return { status, output: `${stdout}${stderr}` };
}

const isSkipped = promtool(['--version']).status !== 0 && !process.env.PERMLEDGER_TEST_REQUIRE_SERVERS;
if (isSkipped) console.error('\n*** SKIPPED: the alert rules. infra/prometheus/install.sh installs promtool. ***\n');

async function scrape() {
  const { admin } = await startOrg({ data: temporaryFolder(), verifyEveryMs: HOUR });
  return (await admin.send('/metrics')).text();
}

it.skipIf(isSkipped).each(['check rules alerts.yml', 'test rules alerts.test.yml'])('promtool %s passes', (command) => {
  const { status, output } = promtool(command.split(' '));
  expect(status, output).toBe(0);
});

it.skipIf(isSkipped)("promtool finds no fault in permledger's own metrics", async () => {
  const own = (await scrape()).split('\n').filter((line) => /^(# \w+ )?permledger_/.test(line));
  expect(promtool(['check', 'metrics'], `${own.join('\n')}\n`)).toEqual({ status: 0, output: '' });
});

it('the rules read only metrics that a server has', async () => {
  const metrics = await scrape();
  const named = readFileSync(join(FOLDER, 'alerts.yml'), 'utf8').match(/\bpermledger_(?!kafka_)\w+/g);
  expect(named.filter((name) => !new RegExp(`^${name}\\b`, 'm').test(metrics))).toEqual([]);
});
