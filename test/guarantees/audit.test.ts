import { heldIntervals } from '@permledger/client';
import { describe, expect, it } from 'vitest';
import {
  ADA,
  addUser,
  assign,
  BOB,
  HOUR,
  iso,
  READ,
  refusal,
  revoke,
  START,
  startOrg,
} from '@permledger/ledger/testing';

const MINUTE = 60_000;
const set = (name, ...permissions) => [
  { type: 'CreatePermissionSet', name },
  ...(permissions.length > 0
    ? [{ type: 'GrantPermissions', permissionSet: name, permissions, withPrerequisites: true }]
    : []),
];
const lines = ({ changes }) => changes.map(({ username, change, permission }) => `${username} ${change} ${permission}`);

async function allPages(admin, path, query, list) {
  const items = [];
  let cursor;
  do {
    const page = await admin.read(path, { ...query, cursor });
    items.push(...page[list]);
    cursor = page.cursor;
  } while (cursor);
  return items;
}

describe('diff', () => {
  it('gives each change with the event that caused it, who made it and why', async () => {
    const { admin } = await startOrg();
    const { position: from } = await admin.commit([assign(BOB)]);
    const { position } = await admin.commit([assign()], { reason: 'Joins sales' });
    const { changes } = await admin.read('/v1/diff', { from });
    expect(changes).toMatchObject([{ username: ADA, permission: READ, change: 'gained' }]);
    expect(changes[0].cause).toMatchObject({
      kind: 'event',
      position,
      type: 'PermissionSetAssigned',
      actor: 'admin@permledger.local',
      reason: 'Joins sales',
    });
  });

  it('counts an expiry, and not access that survives by another path', async () => {
    const { admin, clock } = await startOrg();
    const expiresAt = iso(START + HOUR);
    const backup = [...set('Backup', READ), assign(BOB, { permissionSet: 'Backup' })];
    const { position: from } = await admin.commit([assign(ADA, { expiresAt }), assign(BOB, { expiresAt }), ...backup]);
    clock.now += 2 * HOUR;
    const answer = await admin.read('/v1/diff', { from });
    expect(lines(answer)).toEqual([`${ADA} lost ${READ}`]);
    expect(answer.changes[0].cause).toMatchObject({ kind: 'expiry', at: expiresAt });
  });

  it('filters by user and by permission, and notes a typo', async () => {
    const { admin } = await startOrg();
    const { position: from } = await admin.commit(set('Editors', 'object:Account:edit'));
    await admin.commit([ADA, BOB].map((user) => assign(user, { permissionSet: 'Editors' })));
    expect(lines(await admin.read('/v1/diff', { from, user: BOB, permission: READ }))).toEqual([
      `${BOB} gained ${READ}`,
    ]);
    const typo = await admin.read('/v1/diff', { from, permission: 'object:Acount:read' });
    expect(typo).toMatchObject({ changes: [], notes: [{ code: 'UNKNOWN_PERMISSION', nearest: READ }] });
  });

  it.each([1, 2, 3, 4])('pages by %i, on the moment of its first page', async (limit) => {
    const { admin } = await startOrg();
    const { position: from } = await admin.commit(set('Editors', 'object:Account:delete'));
    await admin.commit([ADA, BOB].map((user) => assign(user, { permissionSet: 'Editors' })));
    const whole = await admin.read('/v1/diff', { from });
    const first = await admin.read('/v1/diff', { from, limit });
    await admin.commit([addUser('aaron@example.com'), { ...revoke(BOB), permissionSet: 'Editors' }]);
    const rest = await admin.read('/v1/diff', { from, cursor: first.cursor });
    expect(whole.changes).toHaveLength(6);
    expect([...first.changes, ...rest.changes]).toEqual(whole.changes);
  });

  it('refuses a period that runs backwards', async () => {
    const { admin } = await startOrg();
    const { position } = await admin.commit([assign()]);
    expect(await admin.get('/v1/diff', { from: position, to: 1 })).toMatchObject({ body: { code: 'INVALID_PERIOD' } });
  });
});

describe('who-can over a period', () => {
  it('shows a grant that lasted five minutes, and one that still lasts', async () => {
    const { admin, clock } = await startOrg();
    clock.now = START + HOUR;
    await admin.commit([assign(ADA, { expiresAt: iso(clock.now + 5 * MINUTE) }), assign(BOB)]);
    clock.now += 48 * HOUR;
    const query = { permission: READ, from: '2026-03-01', to: '2026-03-02', limit: 1 };
    expect(await allPages(admin, '/v1/who-can', query, 'users')).toEqual([
      {
        username: ADA,
        via: ['Sales'],
        intervals: [
          {
            from: iso(START + HOUR),
            to: iso(START + HOUR + 5 * MINUTE),
            via: ['Sales'],
            viaIds: [expect.stringMatching(/^0PS/)],
            grantedBy: 'admin@permledger.local',
            granted: expect.objectContaining({ sentence: expect.stringContaining(ADA) }),
          },
        ],
      },
      {
        username: BOB,
        via: ['Sales'],
        intervals: [expect.objectContaining({ from: iso(START + HOUR), to: null, via: ['Sales'] })],
      },
    ]);
  });

  it('names for each interval only what gave the permission then', async () => {
    const { admin } = await startOrg();
    await admin.commit([assign(), { type: 'CreatePermissionSetGroup', name: 'Team', permissionSets: ['Sales'] }]);
    await admin.commit([revoke()]);
    await admin.commit([assign(ADA, { permissionSet: 'Team' })]);
    const { users } = await admin.read('/v1/who-can', { permission: READ, from: 1 });
    expect(users).toMatchObject([{ via: ['Sales', 'Team'], intervals: [{ via: ['Sales'] }, { via: ['Team'] }] }]);
    expect(heldIntervals(users).map(({ via }) => via)).toEqual([['Sales'], ['Team']]);
  });

  it('says so when someone held it only inside a session', async () => {
    const { admin } = await startOrg();
    await admin.commit([
      { type: 'UpdatePermissionSet', permissionSet: 'Sales', activationRequired: true },
      assign(),
      { type: 'ActivateSessionPermissionSet', user: ADA, permissionSet: 'Sales', session: 's1' },
    ]);
    expect(await admin.read('/v1/who-can', { permission: READ, from: 1 })).toMatchObject({
      users: [],
      notes: [{ code: 'SESSION_BASED', message: expect.stringContaining(ADA) }],
    });
    expect((await admin.read('/v1/who-can', { permission: READ, from: 1, session: 's1' })).users).toHaveLength(1);
  });
});

describe('review', () => {
  it('finds each kind, and only what was so at that moment', async () => {
    const { admin } = await startOrg();
    const reason = 'Set-up';
    const early = await admin.commit([...set('Power', 'system:ViewAllData'), ...set('Copy', READ), ...set('Unused')], {
      reason,
    });
    await admin.commit([assign(ADA, { permissionSet: 'Power', expiresAt: iso(START + 72 * HOUR) })]);
    const copy = assign(ADA, { permissionSet: 'Copy', expiresAt: iso(START + 2400 * HOUR) });
    await admin.commit([assign(), copy, assign(BOB), { type: 'DeactivateUser', user: BOB }], { reason });

    const findings = await allPages(admin, '/v1/review', { limit: 2 }, 'findings');
    const others = findings.filter(({ username }) => username !== 'admin@permledger.local');
    expect(others.map(({ kind, username, permissionSet }) => [kind, username, permissionSet])).toEqual([
      ['powerful-permission', ADA, 'Power'],
      ['no-reason', ADA, 'Power'],
      ['no-reason', undefined, 'Sales'],
      ['coming-expiry', ADA, 'Power'],
      ['inactive-holder', BOB, 'Sales'],
      ['unassigned-set', undefined, 'Unused'],
      // Not Sales: the set that repeats it ends first.
      ['adds-nothing', ADA, 'Copy'],
    ]);
    const before = await admin.read('/v1/review', { at: early.position, kind: 'unassigned-set,coming-expiry' });
    expect(before.findings.map(({ permissionSet }) => permissionSet)).toEqual(['Copy', 'Power', 'Sales', 'Unused']);
  });
});

describe('revert', () => {
  const revert = (caller, commit, more = {}) => caller.call('POST', '/v1/revert', { commit, ...more });

  it('appends the compensation, and leaves the past as it was', async () => {
    const { admin } = await startOrg();
    const { commit, position } = await admin.commit([assign()]);
    const preview = await revert(admin, commit, { dryRun: true });
    expect([lines(preview.body), await admin.allowed()]).toEqual([[`${ADA} lost ${READ}`], true]);
    expect(await revert(admin, commit, { id: 'r1' })).toMatchObject({
      status: 200,
      body: { reverted: commit, events: 1 },
    });
    expect(await revert(admin, commit, { id: 'r1' })).toMatchObject({ status: 200, body: { replayed: true } });
    expect([await admin.allowed(), await admin.allowed({ at: position })]).toEqual([false, true]);
  });

  it('names the later change that is in the way, and works once that is reverted', async () => {
    const { admin } = await startOrg();
    const first = await admin.commit(set('Temp', READ));
    const later = await admin.commit([assign(ADA, { permissionSet: 'Temp' })]);
    expect((await revert(admin, first.commit)).body).toMatchObject({
      code: 'REVERT_BLOCKED',
      blockedBy: later.position,
      detail: expect.stringContaining(`Assigned permission set Temp to ${ADA}`),
    });
    expect(await admin.allowed()).toBe(true);
    expect([(await revert(admin, later.commit)).status, (await revert(admin, first.commit)).status]).toEqual([
      200, 200,
    ]);
  });

  it('takes the rights of the commands that it appends', async () => {
    const { admin, as, createToken } = await startOrg();
    await admin.commit([...set('Auditor', 'system:ViewSetup'), assign(BOB, { permissionSet: 'Auditor' })]);
    const auditor = as((await createToken(BOB)).token);
    for (const commands of [[assign()], [{ type: 'UpdatePermissionSet', permissionSet: 'Sales', label: 'New' }]]) {
      expect(await revert(auditor, (await admin.commit(commands)).commit)).toMatchObject(refusal(403, 'FORBIDDEN'));
    }
  });

  it('refuses the founding of the org, and a commit that does not exist', async () => {
    const { admin } = await startOrg();
    expect([(await revert(admin, 1)).body.code, (await revert(admin, 9999)).body.code]).toEqual([
      'REVERT_BLOCKED',
      'NOT_FOUND',
    ]);
  });
});

it.each(['system:ModifyAllData', 'object:Contact:read'])(
  'explain says so when a path ends at Modify All Data in a group that mutes it, by muting %s',
  async (muted) => {
    const { admin } = await startOrg();
    await admin.commit([
      ...set('Everything', 'system:ModifyAllData'),
      { type: 'CreatePermissionSetGroup', name: 'Team', permissionSets: ['Everything'] },
      assign(ADA, { permissionSet: 'Team' }),
    ]);
    const explain = () => admin.read('/v1/explain', { user: ADA, permission: READ });
    expect((await explain()).notes).toBeUndefined();
    await admin.commit([{ type: 'MutePermissions', group: 'Team', permissions: [muted] }]);
    const message = expect.stringMatching(`^In group Team, .* mutes ${muted}.*still gives ${READ}`);
    expect(await explain()).toMatchObject({ allowed: true, notes: [{ code: 'IMPLIED_BY_MUTED', message }] });
  },
);
