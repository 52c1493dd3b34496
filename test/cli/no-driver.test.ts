import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DIST } from '../../infra/build/paths.ts';
import { temporaryFolder } from '../support/index.ts';

it('says what to do when an install has left the SQLite driver out', () => {
  const cwd = temporaryFolder();
  cpSync(DIST, join(cwd, 'dist'), { recursive: true, filter: (path) => !/[\\/](console|types)$/.test(path) });
  writeFileSync(join(cwd, 'package.json'), '{"type": "module", "version": "0.0.0"}');
  const args = ['dist/permledger.js', 'user', 'add', 'ada@example.com'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env: {}, encoding: 'utf8' });
  expect(stderr).toMatch(/The SQLite driver better-sqlite3\S* is not installed for Node .* Install permledger again/);
  expect(status).toBe(2);
});
