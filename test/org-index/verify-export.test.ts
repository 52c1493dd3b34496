import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { TestOrg } from '@permledger/domain/testing';
import { EMPTY_TIP, sealCommit } from '@permledger/event-log';
import { rehashed, temporaryFolder } from '@permledger/event-log/testing';
import { verifyExport } from '@permledger/org-index';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ADA, churn, filesIn, TINY } from './support.ts';

const org = new TestOrg();
org.run({ type: 'CreateUser', username: ADA });
const real = [...sealCommit(EMPTY_TIP, org.events[0], org.events).lines];

function saved(content: string | Buffer) {
  const path = join(temporaryFolder(), 'export');
  writeFileSync(path, content);
  return path;
}
const verify = (lines: string[], options?) => verifyExport(saved(lines.join('\n')), options);

it('passes a real ledger', async () => {
  expect(await verify(real)).toMatchObject({ ok: true, position: real.length, createdAs: 'test' });
});

it.each([
  ['lacks its fields', { data: {} }],
  ['names a user who never was', { type: 'UserDeactivated', data: { userId: '005x', username: 'x' } }],
  ['founds the org again', { type: 'OrgCreated', data: { orgId: '00Dx', name: 'x' } }],
])('names a well-hashed event that %s', async (_, changes) => {
  const position = real.length;
  expect(await verify(rehashed(real, position, changes))).toMatchObject({ ok: false, fault: { position } });
});

it('fails a gzip file that is cut short', async () => {
  const { fault } = await verifyExport(saved(gzipSync(`${real.join('\n')}\n`).subarray(0, -4)));
  expect(fault?.detail).toMatch(/damaged gzip/);
});

it("moves a long export's past out of memory, and leaves no file behind", async () => {
  const lines = churn(40).commits.flatMap((commit) => commit.lines);
  const [path, temporary] = [saved(lines.join('\n')), temporaryFolder()];
  vi.stubEnv('TMPDIR', temporary);
  onTestFinished(() => void vi.unstubAllEnvs());
  let segments = 0;
  const onProgress = () => void (segments = filesIn(temporary, 'segment').length);
  expect(await verifyExport(path, { settings: TINY, onProgress })).toMatchObject({ ok: true, position: lines.length });
  expect(segments).toBeGreaterThan(5);
  expect(readdirSync(temporary)).toEqual([]);
});
