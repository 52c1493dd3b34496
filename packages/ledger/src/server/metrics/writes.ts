import type { CommandService } from '@permledger/command';
import type { Registry } from 'prom-client';
import { Durations, registerHistogram } from './histogram.ts';
import { registerGauge, registerTotal } from './series.ts';

export function measureWrites(commands: CommandService, registry: Registry): void {
  const byChannel = { http: new Durations({ channel: 'http' }), kafka: new Durations({ channel: 'kafka' }) };
  const byOutcome = new Map<string, Durations>();
  commands.onWrite(({ channel, outcome, code, seconds }) => {
    const key = channel + outcome + code;
    let durations = byOutcome.get(key);
    if (!durations) byOutcome.set(key, (durations = new Durations({ channel, outcome, code })));
    durations.observe(seconds);
    byChannel[channel].observe(seconds);
  });

  const labelNames = ['channel', 'outcome', 'code'];
  const total = {
    name: 'permledger_commands_total',
    help: 'Writes, by how they ended.',
    labelNames,
    of: 'count',
  } as const;
  registerTotal(registry, total, () => [...byOutcome.values()]);
  const help = 'Time from the submission of writes to their outcomes.';
  registerHistogram(registry, 'permledger_command_duration_seconds', help, () => Object.values(byChannel));
  registerGauge(
    registry,
    'permledger_command_orgs',
    'Orgs that the command service holds in memory.',
    () => commands.loadedOrgs,
  );
}
