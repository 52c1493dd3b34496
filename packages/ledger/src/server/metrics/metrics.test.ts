import { expect, it } from 'vitest';
import { assign, startOrg } from '../../testing/harness.ts';
import { Durations } from './histogram.ts';

it('a histogram counts each duration in every bucket that it fits', () => {
  const durations = new Durations({});
  for (const seconds of [0.001, 0.002, 600]) durations.observe(seconds);
  const counts = Object.fromEntries(
    durations.samples('t').map(({ metricName, labels, value }) => [labels.le ?? metricName, value]),
  );
  expect(counts).toMatchObject({ 0.0005: 0, 0.001: 1, 0.0025: 2, 60: 2, '+Inf': 3, t_count: 3, t_sum: 600.003 });
});

it('shows the version, the latency of requests, and how writes ended', async () => {
  const { admin, faults } = await startOrg();
  const send = (more = {}) => admin.call('POST', '/v1/commands', { commands: [assign()], ...more });
  for (const more of [{ dryRun: true }, { id: 'once' }, { id: 'once' }, {}]) await send(more);
  await admin.check();
  faults.isDown = true;
  await send();
  faults.isDown = false;

  const lines = (await (await admin.send('/metrics')).text()).split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^permledger_build_info\{version="\d+\.\d+\.\d+.*"\} 1$/),
      'permledger_http_request_duration_seconds_bucket{method="GET",route="/v1/check",status="200",le="+Inf"} 1',
      'permledger_commands_total{channel="http",outcome="applied",code=""} 3',
      'permledger_commands_total{channel="http",outcome="previewed",code=""} 1',
      'permledger_commands_total{channel="http",outcome="replayed",code=""} 1',
      'permledger_commands_total{channel="http",outcome="refused",code="DUPLICATE_ASSIGNMENT"} 1',
      'permledger_commands_total{channel="http",outcome="failed",code="LOG_UNAVAILABLE"} 1',
      'permledger_command_duration_seconds_count{channel="http"} 7',
    ]),
  );
});
