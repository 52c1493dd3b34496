import { createClient } from '@permledger/client';
import { keepLevel } from '@permledger/importer';
import { describe, expect, it } from 'vitest';
import { DAY, iso, MINUTE, scene } from './scene.ts';
import { idOf } from './stand-in/ids.ts';

const MODIFY_ALL = 'system:ModifyAllData';
const EDIT_RATING = 'field:Account.Rating:edit';

/** A scene after its first sync, a while later. */
async function synced() {
  const given = await scene();
  await given.sync();
  given.clock.pass(60 * MINUTE);
  return given;
}

/** Runs `change` once, just before the query of this object. */
function before({ standIn }, object: string, change: () => void) {
  standIn.onRequest = (request) => {
    if (request.object !== object) return;
    standIn.onRequest = () => undefined;
    change();
  };
}

describe('the first run', () => {
  it('reads everything, in short pages, and only reads', async () => {
    const { standIn, sync, expectLevel, client, ada } = await scene();
    standIn.pageSize = () => 3;
    const report = await sync();
    await expectLevel();
    expect(report).toMatchObject({
      warnings: [{ kind: 'missingPrerequisite' }],
      groupDifferences: [],
      read: { unknown: [], groupsCompared: 1 },
    });
    const seats = await client.query('SELECT Assignee.Username FROM PermissionSetLicenseAssign');
    expect(seats.records.map(({ Assignee }) => Assignee.Username)).toEqual([ada.username]);
    const calls = standIn.requests.filter(({ path }) => path !== '/services/oauth2/token');
    expect(new Set(calls.map(({ method }) => method))).toEqual(new Set(['GET']));
    expect(report.api).toMatchObject({ calls: calls.length, used: standIn.usage.used, share: 10 });
  });

  it('can say who held Modify All Data last quarter, and who granted it', async () => {
    const { org, clock, sync, client, bob, breakGlass } = await scene();
    const granted = clock.now();
    org.delegate = 'support@vendor.example';
    org.as(org.admin, () => org.assign(bob, breakGlass));
    clock.pass(5 * MINUTE);
    org.as(org.admin, () => org.unassign(bob, breakGlass));
    clock.pass(100 * DAY);

    expect((await sync()).first).toEqual({ from: iso(clock.now() - 180 * DAY - 1000), isDated: true });
    const { users } = await client.whoCan({ permission: MODIFY_ALL, from: iso(granted - DAY), to: iso(granted + DAY) });
    expect(users.find(({ username }) => username === bob.username).intervals).toMatchObject([
      { from: iso(granted), to: iso(granted + 5 * MINUTE) },
    ]);
    const { events } = await client.history({ user: bob.username, permissionSet: breakGlass.name });
    expect(events[0]).toMatchObject({ onBehalfOf: 'support@vendor.example', time: iso(granted) });
  });

  it.each([false, true])(
    "gives Salesforce's administrators no right to change the ledger (it had a token: %s)",
    async (hadToken) => {
      const { org, ledger, client, newSync, clock, ada, breakGlass, events } = await scene();
      const withToken = async (user?) =>
        createClient({
          url: 'http://localhost',
          fetch: ledger.localFetch('acme'),
          token: (await client.createToken({ user })).token,
        });
      org.as(org.admin, () => org.assign(ada, breakGlass));
      clock.pass(DAY);
      const report = await newSync({}, hadToken ? await withToken() : client).full();
      expect(report.first.isDated).toBe(!hadToken);
      const [grant] = await events({ permissionSet: breakGlass.name, user: ada.username });
      expect([grant.onBehalfOf, grant.occurredAt ?? grant.time]).toEqual([org.admin.username, iso(org.trail[0].time)]);

      const root = await withToken(org.admin.username);
      expect((await root.me()).rights).toEqual(['ViewSetup']);
      await expect(root.commands({ commands: [{ type: 'CreateUser', username: 'x@acme.example' }] })).rejects.toThrow(
        /only from Salesforce/,
      );
      await expect(newSync({}, root).full()).rejects.toMatchObject({ code: 'FORBIDDEN' });
    },
  );
});

describe('a later run', () => {
  it('shows a grant that came and went, and records what the trail does not explain without an author', async () => {
    const { org, clock, sync, events, expectLevel, ada, bob, breakGlass, mute, can } = await synced();
    const granted = clock.now();
    org.as(ada, () => org.assign(bob, breakGlass));
    clock.pass(MINUTE);
    org.as(ada, () => org.unassign(bob, breakGlass));
    org.setActions(mute, 'field:Account.Rating', []);
    clock.pass(MINUTE);
    const { readTo } = await sync();
    await expectLevel();
    expect(await can(bob, MODIFY_ALL, iso(granted + 1000))).toBe(true);
    expect(
      (await events({ permissionSet: breakGlass.name, user: bob.username })).map((each) => each.onBehalfOf),
    ).toEqual([ada.username, ada.username]);
    const unmuted = (await events({ permissionSet: mute.name, permission: EDIT_RATING })).at(-1);
    expect([unmuted.time, unmuted.onBehalfOf]).toEqual([readTo, undefined]);
  });

  it('records no change if there was none', async () => {
    const { sync } = await synced();
    expect((await sync()).recorded).toEqual([]);
  });

  it('credits the deletion of a set, which the org no longer names', async () => {
    const { org, sync, events, expectLevel, ada, sales } = await synced();
    org.as(ada, () => org.deleteSet(sales));
    await sync();
    await expectLevel();
    expect((await events({ actor: ada.username })).map(({ type }) => type)).toEqual([
      'AssignmentRevoked',
      'GroupMemberRemoved',
      'PermissionsRevoked',
      'PermissionSetDeleted',
    ]);
  });

  it.each(['Profile', 'User', 'PermissionSetAssignment', 'ApexClass'])(
    'has each change once that was made before the query of %s',
    async (object) => {
      const given = await synced();
      const { org, sync, events, expectLevel, ada, sales } = given;
      before(given, object, () =>
        org.as(ada, () => {
          org.unassign(ada, sales);
          org.assign(org.createUser('dee@acme.example', 'Dee New'), org.createSet('set', 'Copy', 'Copy', sales));
        }),
      );
      await sync();
      await expectLevel();
      await sync();
      const changes = await events({
        type: ['AssignmentRevoked', 'PermissionSetAssigned', 'PermissionsRevoked'],
        from: iso(org.trail[0].time),
      });
      expect(changes.map(({ type, onBehalfOf }) => [type, onBehalfOf])).toEqual([
        ['AssignmentRevoked', ada.username],
        ['PermissionSetAssigned', ada.username],
      ]);
    },
  );

  it('credits a row that shows only after its time has been read', async () => {
    const { org, clock, newSync, events, ada, bob, breakGlass } = await synced();
    const sync = newSync();
    org.as(ada, () => org.assign(bob, breakGlass));
    org.trail[0].isHidden = true;
    clock.pass(MINUTE);
    await sync.poll();
    org.trail[0].isHidden = false;
    clock.pass(MINUTE);
    await sync.poll();
    expect(await events({ actor: ada.username })).toMatchObject([
      { type: 'PermissionSetAssigned', occurredAt: iso(org.trail[0].time) },
    ]);
  });

  it('refuses another Salesforce org before it reads it', async () => {
    const { org, standIn, sync } = await synced();
    org.id = idOf('00D', 2);
    standIn.requests.length = 0;
    await expect(sync()).rejects.toMatchObject({ code: 'OTHER_SALESFORCE_ORG' });
    expect(standIn.requests.flatMap(({ object }) => object ?? [])).toEqual(['Organization']);
  });

  it('never records an older read over a newer one', async () => {
    const { org, newSync, sync, client, events, expectLevel, bob, breakGlass } = await synced();
    let interruptions = 1;
    const slow = newSync(
      {},
      {
        ...client,
        async importSteps(request) {
          if (interruptions-- > 0) {
            org.assign(bob, breakGlass);
            await sync();
          }
          return client.importSteps(request);
        },
      },
    );
    await slow.full();
    await expectLevel();
    expect(await events({ type: 'AssignmentRevoked' })).toEqual([]);
  });

  it('stops at a mass removal, unless it is allowed', async () => {
    const { org, sync, expectLevel, sales } = await scene();
    for (let index = 0; index < 30; index++)
      org.assign(org.createUser(`u${index}@acme.example`, `User ${index}`), sales);
    await sync();
    org.assignments.clear();
    await expect(sync()).rejects.toMatchObject({ code: 'TOO_MANY_REMOVALS' });
    await sync({ maxRemovals: 33 });
    await expectLevel();
  });

  it('takes an object or a column that the org lacks as unknown, not as off', async () => {
    const { standIn, sync, expectLevel } = await synced();
    for (const name of [
      'UserLogin',
      'PermissionSetTabSetting',
      'ApexClass',
      'PermissionSet.PermissionsRunReports',
      'FieldPermissions.PermissionsEdit',
    ])
      standIn.lacks.add(name);
    const { read, recorded } = await sync();
    expect(read.unknown).toEqual(['UserLogin', 'PermissionSetTabSetting', 'ApexClass']);
    expect(recorded.filter(({ type }) => /Revoked|Unfrozen|Unmuted/.test(type))).toEqual([]);
    standIn.lacks.clear();
    await sync();
    await expectLevel();
  });

  it("reports where Salesforce's aggregate differs from the ledger's muting, unless it is out of date", async () => {
    const { org, sync, team } = await synced();
    const permissions = [...org.contentsOf(team).filter((each) => each !== 'custom:Refunds'), EDIT_RATING];
    team.aggregate = { status: 'Updated', permissions };
    expect((await sync()).groupDifferences).toEqual([
      { group: 'Team', permission: EDIT_RATING, givenBy: 'salesforce' },
      { group: 'Team', permission: 'custom:Refunds', givenBy: 'ledger' },
    ]);
    team.aggregate = { status: 'Outdated', permissions };
    expect(await sync()).toMatchObject({ groupDifferences: [], read: { groupsCompared: 0 } });
  });

  it('sends a large org in parts that each fit a small body, and records them as one commit', async () => {
    const { org, ledger, newSync, events, sales } = await synced();
    for (let index = 0; index < 3000; index++)
      org.assign(org.createUser(`u${index}@acme.example`, `User ${index}`), sales);
    for (let index = 0; index < 9000; index++) sales.permissions.add(`field:Account.F${index}__c:read`);
    const [local, sizes] = [ledger.localFetch('acme'), []];
    const fetch = (url, init) => (sizes.push(init.body?.length ?? 0), local(url, init));
    const { recorded } = await newSync({}, createClient({ url: 'http://localhost', fetch, retries: 0 })).full();
    expect(Math.max(...sizes)).toBeLessThan(2 ** 20);
    expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(1.5 * 2 ** 20);
    expect(recorded).toContainEqual(expect.objectContaining({ type: 'PermissionsGranted', items: 9000 }));
    const assigned = await events({ type: 'PermissionSetAssigned', permissionSet: sales.name });
    expect([assigned.length, new Set(assigned.slice(1).map(({ commitEnd }) => commitEnd)).size]).toEqual([3001, 1]);
  });
});

describe('a partial read', () => {
  const always =
    (object, fault, isLaterPage = true) =>
    ({ standIn }) => {
      standIn.onRequest = (request) =>
        request.object === object && request.isLaterPage === isLaterPage ? fault : undefined;
    };
  const FAILURES = {
    'rows that are fewer than totalSize': [always('PermissionSetAssignment', 'lostRows'), 'INCOMPLETE_READ'],
    'a locator that keeps expiring': [always('FieldPermissions', 'locator'), 'INCOMPLETE_READ'],
    'a maintenance page': [always('User', 'html'), 'SALESFORCE_UNAVAILABLE'],
    'a page of HTML with status 200': [always('User', { status: 200, body: '<html>' }), 'SALESFORCE_UNAVAILABLE'],
    'a cut connection': [always('User', 'cut'), 'SALESFORCE_UNAVAILABLE'],
    'sessions that keep expiring': [always('User', 'session'), 'SIGN_IN_FAILED'],
    'no right to see all users': [({ standIn }) => standIn.rights.delete('ViewAllUsers'), 'SALESFORCE_RIGHTS_MISSING'],
    'a right that is lost on the way': [
      (given) => before(given, 'User', () => given.standIn.rights.delete('ViewAllUsers')),
      'SALESFORCE_RIGHTS_MISSING',
    ],
    'hidden muting sets': [({ standIn }) => standIn.lacks.add('MutingPermissionSet'), 'SALESFORCE_RIGHTS_MISSING'],
    "the org's API limit": [
      (given) => before(given, 'User', () => (given.standIn.usage.used = 1e6)),
      'SALESFORCE_API_LIMIT',
    ],
    'an org near its API limit': [({ standIn }) => (standIn.usage.used = 960_000), 'SALESFORCE_API_LIMIT'],
    'a share that an earlier run has nearly used': [
      ({ standIn }) => (standIn.usage.allowed = 900),
      'SALESFORCE_API_LIMIT',
    ],
  };

  it.each(Object.keys(FAILURES))('is never recorded: %s', async (name) => {
    const given = await synced();
    const { org, standIn, sync, client, ada, sales } = given;
    const [arrange, code] = FAILURES[name];
    org.as(ada, () => org.unassign(ada, sales));
    const { position } = await client.me();
    standIn.pageSize = () => 3;
    standIn.requests.length = 0;
    arrange(given);
    await expect(sync()).rejects.toMatchObject({ code });
    expect((await client.me()).position).toBe(position);
    expect(standIn.requests.length).toBeLessThan(120);
  });

  it.each(['html', 'cut', 'busy', 'session', 'locator', 'lostRows'])(
    'is mended by a retry after one fault: %s',
    async (fault) => {
      const { standIn, sync, expectLevel } = await scene();
      let left = 1;
      standIn.pageSize = () => 3;
      standIn.onRequest = ({ object, isLaterPage }) =>
        object === 'PermissionSetAssignment' && isLaterPage && left-- > 0 ? fault : undefined;
      await sync();
      expect(left).toBeLessThan(1);
      await expectLevel();
    },
  );
});

describe('--every', () => {
  /** Runs rounds five minutes apart. `between` is called after each, with its number. */
  async function follow({ clock, newSync }, rounds: number, between = (_round: number) => {}) {
    const [controller, reports, failures] = [new AbortController(), [], []];
    let round = 0;
    const sleep = async (milliseconds, signal) => {
      if (milliseconds > MINUTE && ++round === rounds) controller.abort();
      if (milliseconds > MINUTE) between(round);
      await clock.sleep(milliseconds, signal);
    };
    await keepLevel(newSync({ clock: { ...clock, sleep } }), {
      pollMs: 5 * MINUTE,
      fullMs: 28 * MINUTE,
      signal: controller.signal,
      onReport: (report) => reports.push(report),
      onFailure: (error) => failures.push(error.code),
    });
    return { reports, failures, kinds: reports.map(({ read }) => (read ? 'full' : 'poll')).join(' ') };
  }

  it('polls with two calls, and reads in full on the slower schedule', async () => {
    const given = await scene();
    const { org, ada, bob, breakGlass, can } = given;
    const { reports, kinds } = await follow(
      given,
      8,
      (round) => round === 1 && org.as(ada, () => org.assign(bob, breakGlass)),
    );
    expect(kinds).toBe('full poll poll poll poll poll full poll');
    expect(reports[1]).toMatchObject({ api: { calls: 2 }, recorded: [{ type: 'PermissionSetAssigned' }] });
    expect(reports.map(({ trail }) => trail.applied)).toEqual([0, 1, 0, 0, 0, 0, 0, 0]);
    expect(await can(bob, MODIFY_ALL, reports[1].readTo)).toBe(true);
  });

  it('reads in full at once for a user that the trail names and the ledger lacks', async () => {
    const given = await scene();
    const { org, ada, sales, events, expectLevel } = given;
    await follow(
      given,
      2,
      (round) => round === 1 && org.as(ada, () => org.assign(org.createUser('dee@acme.example', 'Dee New'), sales)),
    );
    await expectLevel();
    expect((await events({ actor: ada.username, excludeType: 'SalesforceIdsLinked' })).map(({ type }) => type)).toEqual(
      ['UserCreated', 'PermissionSetAssigned'],
    );
  });

  it('outlasts an outage, and spaces its full reads to keep to its share', async () => {
    const given = await scene();
    given.standIn.usage.allowed = 15_000;
    const { kinds, failures } = await follow(
      given,
      10,
      (round) => (given.standIn.onRequest = () => (round === 2 ? 'html' : undefined)),
    );
    expect(failures).toEqual(['SALESFORCE_UNAVAILABLE']);
    expect(kinds).toBe(`full${' poll'.repeat(8)}`);
  });
});

it('answers and coverage say how stale they are', async () => {
  const { clock, ledger, client, newSync, ada } = await synced();
  const { report } = await newSync().poll();
  clock.pass(90 * MINUTE);
  const { notes } = await client.check({ user: ada.username, permission: EDIT_RATING });
  expect(notes).toMatchObject([{ code: 'BETWEEN_OBSERVATIONS', message: expect.stringContaining(report.readTo) }]);
  expect((await client.coverage({})).lastObserved).toEqual({ time: report.readTo, source: 'salesforce' });
  expect(ledger.projector.staleness()).toEqual([
    { org: 'acme', ageMs: 90 * MINUTE + 1, fullReadAgeMs: 150 * MINUTE + 1 },
  ]);
});

it("leaves the ledger's own set and freeze alone, whatever Salesforce does under the same names", async () => {
  const { org, ada, bob, client, clock, sync, can } = await scene();
  await sync();
  await client.commands({
    commands: [
      { type: 'CreatePermissionSet', name: 'Operators' },
      {
        type: 'GrantPermissions',
        permissionSet: 'Operators',
        permissions: ['system:AssignPermissionSets'],
        withPrerequisites: true,
      },
      { type: 'AssignPermissionSet', user: bob.username, permissionSet: 'Operators' },
      { type: 'FreezeUser', user: ada.username },
    ],
  });
  const theirs = async (change: () => void) => {
    clock.pass(10 * MINUTE);
    change();
    clock.pass(10 * MINUTE);
    await sync();
  };
  let namesake;
  await theirs(() => {
    org.assign(bob, (namesake = org.createSet('set', 'Operators')));
    org.setFrozen(ada, true);
  });
  expect((await client.all('permissionSets', {})).permissionSets.map(({ name }) => name)).toContain(
    'Operators (imported)',
  );
  await theirs(() => {
    org.unassign(bob, namesake);
    org.deleteSet(namesake);
    org.setFrozen(ada, false);
  });
  expect([await can(bob, 'system:AssignPermissionSets'), await can(ada, 'object:Account:read')]).toEqual([true, false]);
});
