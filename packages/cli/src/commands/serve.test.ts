import { Command } from '@commander-js/extra-typings';
import { afterEach, expect, it, vi } from 'vitest';
import { portOption } from './serve.ts';

afterEach(() => vi.unstubAllEnvs());

function portWith(variable: string, ...flags: string[]) {
  vi.stubEnv('PERMLEDGER_PORT', variable);
  const command = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  return command.addOption(portOption()).parse(flags, { from: 'user' }).opts().port;
}

it('ignores the PERMLEDGER_PORT that Kubernetes sets for a Service of that name', () => {
  expect(portWith('tcp://127.0.0.1:80')).toBeUndefined();
  expect(portWith('tcp://127.0.0.1:80', '--port', '9000')).toBe(9000);
});

it('reads any other PERMLEDGER_PORT, and refuses one that is no port', () => {
  expect(portWith('9000')).toBe(9000);
  expect(() => portWith('eighty')).toThrow('PERMLEDGER_PORT');
});
