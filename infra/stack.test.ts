// What can be known of the image and the stack without a container engine.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validate } from 'dockerfile-utils';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { DEFAULT_PORT } from '../packages/ledger/src/settings.ts';

const read = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8');
const dockerfile = read('Dockerfile');
const { services, volumes } = parse(read('compose.yaml'), { merge: true });

it('has a Dockerfile that lints clean, exposes the default port and does not end as root', () => {
  expect(validate(dockerfile)).toEqual([]);
  const lastStage = dockerfile.split(/^FROM /m).at(-1);
  expect(lastStage).toMatch(/^USER [1-9]/m);
  expect(lastStage).toContain(`EXPOSE ${DEFAULT_PORT}`);
});

it('has a stack whose services find each other', () => {
  expect(Object.keys(services)).toEqual(['kurrentdb', 'kafka', 'command', 'projector-1', 'projector-2']);
  for (const name of ['command', 'projector-1', 'projector-2']) {
    const { environment, command } = services[name];
    expect(new URL(environment.PERMLEDGER_LOG).hostname).toBe('kurrentdb');
    expect(services.kafka.environment.KAFKA_ADVERTISED_LISTENERS).toContain(`://${environment.PERMLEDGER_KAFKA}`);
    if (name !== 'command') expect(command.slice(-2)).toEqual(['--command-url', `http://command:${DEFAULT_PORT}`]);
  }
});

it('publishes ports on loopback alone, and gives each service a volume of its own', () => {
  for (const [name, service] of Object.entries(services)) {
    for (const port of service.ports ?? []) expect(port).toMatch(/^127\.0\.0\.1:/);
    expect(service.volumes).toEqual([expect.stringMatching(`^${name}:/`)]);
    expect(volumes).toHaveProperty([name]);
  }
});

it('has git in the image, and sends no telemetry from the stack', () => {
  expect(dockerfile.split(/^FROM /m).at(-1)).toMatch(/apt-get install .* git /);
  expect(services.kurrentdb.environment.KURRENTDB_TELEMETRY_OPTOUT).toBe('true');
});
