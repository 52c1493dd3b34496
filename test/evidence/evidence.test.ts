import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@permledger/client';
import { parseProof, verifyPack } from '@permledger/event-log';
import { temporaryFolder } from '@permledger/event-log/testing';
import { ADA, addUser, assign, BOB, HOUR, iso, READ, revoke, START, startOrg } from '@permledger/ledger/testing';
import { describe, expect, it, vi } from 'vitest';
import { TINY } from '../org-index/support.ts';

const HOSTILE = '=1+1 <script>alert("x")</script> \u202e\u001b[2J';
const at = (hours: number) => iso(START + hours * HOUR);

/** Ada holds READ from hour 1 to 3. Bob holds it from hour 2 until it expires at 4, and is excused from a policy. */
async function setScene() {
  const org = await startOrg({ data: temporaryFolder(), index: { folder: temporaryFolder(), settings: TINY } });
  const commitAt = (hours: number, commands: object[], reason?: string) => {
    org.clock.now = START + hours * HOUR;
    return org.admin.commit(commands, { reason });
  };
  await commitAt(0, [{ type: 'DefinePolicy', name: 'Readers', mode: 'watch', allOf: [[READ]] }]);
  await commitAt(1, [assign(ADA)], HOSTILE);
  await commitAt(2, [
    assign(BOB, { expiresAt: at(4) }),
    { type: 'GrantPolicyException', policy: 'Readers', user: BOB, expiresAt: at(9), reason: 'Covers for Ada' },
  ]);
  await commitAt(3, [revoke(ADA)]);
  await commitAt(8, [addUser('later@example.com')], 'Nothing cites this');
  org.clock.now += HOUR / 2;

  const client = createClient({ url: org.url, token: org.token });
  async function pack(request: object = {}) {
    const folder = temporaryFolder();
    let result;
    for await (const item of client.evidence({ from: at(0.5), to: at(6), ...request })) {
      if (item.kind === 'file') appendFileSync(join(folder, item.name), item.text);
      result = item;
    }
    const read = (name: string) => readFileSync(join(folder, name), 'utf8');
    const rows = (name: string) => read(name).trimEnd().split('\n').slice(1);
    const proven = () =>
      read('proofs.jsonl')
        .trimEnd()
        .split('\n')
        .map((line) => parseProof(JSON.parse(line).proof));
    return { ...result, folder, read, rows, proven };
  }
  return { org, client, pack, commitAt };
}

const faultsOf = async (folder: string, key?: string) =>
  (await verifyPack(folder, key)).faults.map(({ kind, file }) => `${kind} ${file}`).sort();

describe('an evidence pack', () => {
  it('has the holders, changes, violations and exceptions of its period', async () => {
    const { rows, permissions, read } = await (await setScene()).pack();
    const cells = (name: string, count: number) => rows(name).map((row) => row.split(',').slice(0, count).join(' '));
    expect(permissions).toEqual(expect.arrayContaining(['system:ModifyAllData', READ]));
    expect(cells('population.csv', 1)).toEqual([ADA, 'admin@permledger.local', BOB]);
    expect(cells('holders.csv', 6).filter((row) => row.includes('example.com'))).toEqual([
      `${READ} ${ADA} ${at(1)} ${at(3)} Sales admin@permledger.local`,
      `${READ} ${BOB} ${at(2)} ${at(4)} Sales admin@permledger.local`,
    ]);
    // No commit of the period records Bob's expiry.
    expect(cells('changes.csv', 4)).toEqual([
      `${ADA} gained ${READ} ${at(1)}`,
      `${BOB} gained ${READ} ${at(2)}`,
      `${ADA} lost ${READ} ${at(3)}`,
      `${BOB} lost ${READ} ${at(4)}`,
    ]);
    expect(rows('violations.csv').filter((row) => row.includes('example.com'))).toEqual([
      `Readers,watch,${ADA},${at(1)},${at(3)},${READ} (Sales),,,`,
      expect.stringContaining(`${BOB},${at(2)},${at(4)},${READ} (Sales),${at(9)},Covers for Ada`),
    ]);
    expect(cells('exceptions.csv', 4)).toEqual([`Readers ${BOB} ${at(2)} ${at(9)}`]);
    expect(read('report.html')).toContain('Record sharing');
  });

  it('shows a policy that was deleted after the period, and can still be held against it', async () => {
    const { pack, commitAt } = await setScene();
    await commitAt(8.5, [{ type: 'DeletePolicy', policy: 'Readers' }]);
    const today = await pack();
    expect(today.rows('violations.csv')).toEqual([]);
    expect(today.rows('policy-changes.csv')).toEqual([expect.stringContaining('Deleted policy Readers')]);
    expect((await pack({ policiesAt: at(6) })).read('violations.csv')).toContain(ADA);
  });

  it('proves the events that it cites, holds no others, and keeps text as text', async () => {
    const { folder, read, rows, proven } = await (await setScene()).pack();
    const cited = rows('events.csv').map((row) => parseInt(row));
    expect(proven().map(({ index }) => index + 1)).toEqual(cited);
    const tables = ['holders.csv', 'policies.csv'].flatMap(rows).map((row) => Number(row.split(',').at(-1)));
    expect(cited).toEqual(expect.arrayContaining(tables));
    const everything = [...readdirSync(folder).map(read), ...proven().map(({ line }) => line)].join('\n');
    expect(everything).not.toMatch(/tokenHash|Nothing cites this|later@example/);
    for (const name of ['report.html', 'holders.csv']) {
      expect(read(name)).not.toContain('\u202e');
      expect(read(name)).not.toContain('\u001b');
    }
    expect(read('report.html')).not.toContain('<script');
    expect(read('report.html')).toContain('&#60;script&#62;');
    expect(read('holders.csv')).toContain(`"'=1+1 <script>`);
  });

  it('carries its notes in the result, the report and the manifest', async () => {
    const { org, pack } = await setScene();
    const { notes, read } = await pack({ to: iso(org.clock.now - 1), permissions: ['custom:Typo', READ, READ] });
    expect(notes.map(({ code }) => code).sort()).toEqual(['UNKNOWN_PERMISSION', 'UNSETTLED']);
    expect(read('report.html')).toContain('This evidence may be incomplete');
    expect(JSON.parse(read('manifest.json'))).toMatchObject({
      mayBeIncomplete: true,
      permissions: ['custom:Typo', READ],
    });
  });

  it('can be made again after a reader has left half way', async () => {
    const { client, pack } = await setScene();
    for await (const item of client.evidence({ from: 1 })) if (item.kind === 'file') break;
    const { folder } = await vi.waitFor(() => pack(), 20_000);
    expect(await faultsOf(folder)).toEqual([]);
  });

  it('is refused for a bad period or permission, and for a log that was changed behind the live model', async () => {
    const { org, pack } = await setScene();
    await expect(pack({ from: at(7) })).rejects.toMatchObject({ code: 'INVALID_PERIOD', status: 400 });
    await expect(pack({ permissions: ['nonsense'] })).rejects.toMatchObject({ status: 400 });
    org.faults.store = await org.copyOfLog((lines) => lines.map((line) => line.replace('Covers for', 'Covers 4')));
    await expect(pack()).rejects.toMatchObject({ code: 'CHAIN_BROKEN' });
  });
});

describe('verifying a pack', () => {
  it('names each file that was changed or removed', async () => {
    const { folder, verifierKey } = await (await setScene()).pack();
    expect(await verifyPack(folder, verifierKey)).toMatchObject({ ok: true, keyFrom: 'caller' });
    for (const name of readdirSync(folder)) {
      const copy = temporaryFolder();
      cpSync(folder, copy, { recursive: true });
      appendFileSync(join(copy, name), ' ');
      expect(await faultsOf(copy, verifierKey)).toEqual([`changed ${name}`]);
      rmSync(join(copy, name));
      expect(await faultsOf(copy, verifierKey)).toEqual([`missing ${name}`]);
      expect(await faultsOf(copy)).toEqual([`missing ${name}`]);
    }
    writeFileSync(join(folder, 'extra.csv'), '');
    mkdirSync(join(folder, 'more'));
    rmSync(join(folder, 'holders.csv'));
    expect(await faultsOf(folder, verifierKey)).toEqual(['added extra.csv', 'added more/', 'missing holders.csv']);
  });

  it("tells another ledger's pack only by a key from outside it", async () => {
    const [ours, theirs] = [await (await setScene()).pack(), await (await setScene()).pack()];
    expect(await verifyPack(theirs.folder)).toMatchObject({ ok: true, keyFrom: 'pack' });
    expect(await faultsOf(theirs.folder, ours.verifierKey)).toEqual(['signature manifest.sig']);
  });
});
