import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { openLedger } from './public.ts';

const ADA = 'ada@example.com';
const REFUNDS = 'custom:Refunds';
const assignment = { user: ADA, permissionSet: 'Finance' };
const REVOKE = { commands: [{ type: 'RevokeAssignment', ...assignment }] };

let data;
beforeEach(() => void (data = mkdtempSync(join(tmpdir(), 'permledger-embedded-'))));
afterEach(() => void vi.useRealTimers());

async function open(options = {}) {
  const ledger = await openLedger({ data, ...options });
  onTestFinished(async () => {
    await ledger.close();
    rmSync(data, { recursive: true, force: true });
  });
  return ledger;
}

const grant = (ledger, { period = {}, set = {} } = {}) =>
  ledger.execute({
    commands: [
      { type: 'CreateUser', username: ADA },
      { type: 'CreatePermissionSet', name: 'Finance', ...set },
      { type: 'GrantPermissions', permissionSet: 'Finance', permissions: [REFUNDS] },
      { type: 'AssignPermissionSet', ...assignment, ...period },
    ],
  });

const failsWith = (code) => expect.objectContaining({ code });

it('sees its own writes at once, and the past as it was', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const ledger = await open();
  expect(() => ledger.check(ADA, REFUNDS)).toThrow(failsWith('ORG_NOT_FOUND'));
  const { position } = await grant(ledger);
  const before = ledger.at();
  expect(ledger.check(ADA, REFUNDS)).toBe(true);

  await ledger.client.commands(REVOKE);
  expect(ledger.check(ADA, REFUNDS)).toBe(false);
  expect(ledger.check(ADA.toUpperCase(), REFUNDS, { at: position })).toBe(true);
  expect([before.position, before.check(ADA, REFUNDS)]).toEqual([position, true]);
});

it('begins and ends access on the millisecond', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2030-01-01T00:00:00Z') });
  const ledger = await open();
  await grant(ledger, { period: { startsAt: '2030-01-01T00:00:01Z', expiresAt: '2030-01-01T00:00:02Z' } });
  const answers = ['00.999', '01.000', '01.999', '02.000', '01.500'].map((seconds) => {
    vi.setSystemTime(Date.parse(`2030-01-01T00:00:${seconds}Z`));
    return ledger.check(ADA, REFUNDS);
  });
  // The last is a clock that stepped back.
  expect(answers).toEqual([false, true, true, false, false]);
  expect(ledger.check(ADA, REFUNDS, { at: new Date('2030-01-01T00:00:01.500Z') })).toBe(true);
});

it("sees another writer's work for certain after refresh, and soon by itself", async () => {
  const [reader, writer] = [await open(), await open()];
  const { position } = await grant(writer);
  expect(await reader.refresh()).toBe(position);
  expect(reader.check(ADA, REFUNDS)).toBe(true);
  await writer.execute(REVOKE);
  await vi.waitFor(() => expect(reader.check(ADA, REFUNDS)).toBe(false), 30_000);
});

it('refuses to answer from knowledge older than it was told to trust', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'performance'] });
  const ledger = await open({ maxStalenessMs: 5000 });
  await grant(ledger);
  vi.advanceTimersByTime(5000);
  expect(ledger.check(ADA, REFUNDS)).toBe(true);
  vi.advanceTimersByTime(1);
  expect(() => ledger.check(ADA, REFUNDS)).toThrow(failsWith('LOG_UNAVAILABLE'));
  await ledger.refresh();
  expect(ledger.check(ADA, REFUNDS)).toBe(true);
});

it('counts a session-based set only in its session', async () => {
  const ledger = await open();
  await grant(ledger, { set: { activationRequired: true } });
  await ledger.execute({ commands: [{ type: 'ActivateSessionPermissionSet', ...assignment, session: 's1' }] });
  expect(['s1', 's2', undefined].map((session) => ledger.check(ADA, REFUNDS, { session }))).toEqual([
    true,
    false,
    false,
  ]);
  expect(ledger.at().check(ADA, REFUNDS, { session: 's1' })).toBe(true);
});

it('throws, and never guesses, when a question is wrong or the ledger is closed', async () => {
  const ledger = await open();
  const { position } = await grant(ledger);
  expect(() => ledger.check('nobody@example.com', REFUNDS)).toThrow(failsWith('NOT_FOUND'));
  expect(() => ledger.check(ADA, 'Refunds')).toThrow(failsWith('INVALID_PERMISSION'));
  expect(() => ledger.check(ADA, REFUNDS, { at: position + 1 })).toThrow(failsWith('POINT_IN_FUTURE'));
  // Plain JavaScript could pass the point in place of the options, and would be answered for now.
  expect(() => ledger.check(ADA, REFUNDS, position)).toThrow(failsWith('INVALID_REQUEST'));
  await expect(openLedger({ folder: data })).rejects.toThrow('folder');
  await ledger.close();
  expect(() => ledger.check(ADA, REFUNDS)).toThrow('closed');
});

it("gives the notes of the client's check with the answer", async () => {
  const ledger = await open();
  await grant(ledger);
  const asked = { user: ADA, permission: 'custom:Refund' };
  const { notes } = await ledger.client.check(asked);
  expect(notes).toMatchObject([{ code: 'UNKNOWN_PERMISSION', nearest: REFUNDS }]);
  expect(ledger.checkWithNotes(ADA, asked.permission)).toEqual({ allowed: false, notes, mayBeIncomplete: false });
  expect(ledger.at().checkWithNotes(ADA, REFUNDS)).toEqual({ allowed: true, notes: [], mayBeIncomplete: false });
  expect(ledger.checkWithNotes(ADA, REFUNDS, { at: 1 }).notes.at(-1).code).toBe('USER_NOT_YET_CREATED');
  expect(() => ledger.checkWithNotes(ADA, REFUNDS, 1)).toThrow(failsWith('INVALID_REQUEST'));
});

it('says of a check in process that its instant has not settled', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const ledger = await open();
  await grant(ledger);
  vi.setSystemTime(Date.now() + 10);
  const at = new Date(Date.now() - 1);
  for (const answer of [ledger.checkWithNotes(ADA, REFUNDS, { at }), ledger.at(at).checkWithNotes(ADA, REFUNDS)])
    expect(answer).toMatchObject({ allowed: true, notes: [{ code: 'UNSETTLED' }], mayBeIncomplete: true });
});
