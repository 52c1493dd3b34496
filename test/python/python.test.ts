import { execFile } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { orSkip, ServerUnavailable } from '@permledger/infra/servers';
import { beforeAll, describe, expect, it } from 'vitest';
import { startServer, temporaryFolder } from '../support/index.ts';

const python = await orSkip('the Python clients', async () => {
  const path = join(import.meta.dirname, '../../.cache/python/bin/python');
  if (!existsSync(path)) throw new ServerUnavailable('infra/install-python-tools.sh has not been run');
  return path;
});
const run = async (...args: string[]) => (await promisify(execFile)(python!, args)).stdout;

describe.skipIf(!python)('Python', () => {
  let server;
  beforeAll(async () => {
    server = await startServer();
  });
  const write = async (command) => (await server.fetch('/v1/commands', { json: { commands: [command] } })).json();

  it('openapi-spec-validator accepts /openapi.json', async () => {
    const file = join(temporaryFolder(), 'openapi.json');
    writeFileSync(file, await (await server.fetch('/openapi.json')).text());
    expect(await run('-m', 'openapi_spec_validator', file)).toContain('OK');
  });

  it('simple-salesforce reads the past with the header, and cannot write there', async () => {
    const { position } = await write({ type: 'CreatePermissionSet', name: 'Sales', label: 'Old' });
    await write({ type: 'UpdatePermissionSet', permissionSet: 'Sales', label: 'New' });
    const seen = await run(join(import.meta.dirname, 'read_the_past.py'), server.url, server.token, String(position));
    expect(JSON.parse(seen)).toEqual({ now: ['New', 'New'], past: ['Old', 'Old'], writes: [true, 405] });
  });
});
