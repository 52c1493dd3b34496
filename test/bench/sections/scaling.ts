import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, DAY, LIMITS } from '@permledger/domain';
import { newLedger } from '../../support/program.ts';
import { type Server, startServer } from '../../support/server.ts';
import { type Figure, inTurns, processorMs } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { answerOf, NO_RATE_LIMIT, pathOf, soqlPath } from '../serving.ts';

// Each job is done on two orgs, of which one has ten times as many users, sets or changes. A job that is ten times as
// large there may cost 15 times as much, and one that stays the same twice as much.

const PROPORTIONAL = 15;
const CONSTANT = 2;
const PAGE = 100;
const REPEATS = 20;
const ADA = 'ada@example.com';

interface Org {
  readonly server: Server;
  readonly count: number;
  /** Another number for each run of a job, for the names that it makes. */
  round: number;
}
type Job = readonly [what: string, atMost: number, run: (org: Org) => Promise<unknown>];

interface Shape {
  readonly things: string;
  readonly countAt: (size: Size) => number;
  readonly commands: (count: number) => Command[];
  readonly jobs: readonly Job[];
}

const userOf = (index: number | string): string => `user${index}@example.com`;
const times = <Item>(count: number, make: (index: number) => Item | Item[]): Item[] =>
  Array.from({ length: count }, (_, index) => index).flatMap(make);

function newSet(name: string, permissions: string[], activationRequired = false): Command[] {
  return [
    { type: 'CreatePermissionSet', name, activationRequired },
    { type: 'GrantPermissions', permissionSet: name, permissions },
  ];
}

async function send(
  server: Server,
  commands: readonly Command[],
  perRequest: number = LIMITS.commandsPerRequest,
): Promise<void> {
  for (let start = 0; start < commands.length; start += perRequest)
    await answerOf(server, '/v1/commands', { commands: commands.slice(start, start + perRequest) });
}

function allPages(route: string, query: Record<string, string | number> = {}): Job[2] {
  return async ({ server }) => {
    let page: { cursor?: string; more?: boolean } = {};
    do page = await answerOf(server, pathOf(route, { limit: PAGE, ...query, cursor: page.cursor }));
    while (page.more ?? page.cursor);
  };
}

function allRecords(soql: string): Job[2] {
  return async ({ server }) => {
    for (let path: string | undefined = soqlPath(soql); path;) {
      const response = await server.fetch(path, { headers: { 'sforce-query-options': 'batchSize=200' } });
      if (!response.ok) throw new Error(await response.text());
      path = ((await response.json()) as { nextRecordsUrl?: string }).nextRecordsUrl;
    }
  };
}

/** The same few commands many times over, ten to a request. */
function repeating(commands: (name: string) => Command[]): Job[2] {
  return (org) =>
    send(
      org.server,
      times(10 * REPEATS, (index) => commands(`${org.round}_${index}`)),
      10,
    );
}

function asking(path: string, body?: object): Job[2] {
  return async ({ server }) => {
    for (let index = 0; index < REPEATS; index++) await answerOf(server, path, body);
  };
}

/** One set's file and one row of an export, each with a change that the last round did not have. */
function importing({ server, round }: Org): Promise<unknown> {
  const folder = mkdtempSync(join(server.data, 'import-'));
  const permission = `<customPermissions><enabled>true</enabled><name>Round${round}</name></customPermissions>`;
  writeFileSync(
    join(folder, 'Small.permissionset-meta.xml'),
    `<PermissionSet><label>Small</label>${permission}</PermissionSet>`,
  );
  writeFileSync(
    join(folder, 'PermissionSetAssignment.csv'),
    `Assignee.Username,PermissionSet.Name\n${userOf(round)},Small\n`,
  );
  return server.remote.ok('import', folder);
}

const MANY_USERS: Shape = {
  things: 'users',
  countAt: ({ users }) => users / 5,
  commands: (count) => [
    { type: 'DefineUserLicense', name: 'Seat', seats: 1_000_000 },
    { type: 'DefinePermissionSetLicense', name: 'Extra', seats: 1_000_000 },
    { type: 'CreateProfile', name: 'Staff', userLicense: 'Seat' },
    ...newSet('Common', ['custom:Pay', 'custom:Approve']),
    ...newSet('Spare', ['custom:Spare']),
    { type: 'DefinePolicy', name: 'Duties', mode: 'watch', allOf: [['custom:Pay'], ['custom:Approve']] },
    ...times<Command>(count, (index) => [
      { type: 'CreateUser', username: userOf(index), profile: 'Staff' },
      { type: 'AssignPermissionSet', user: userOf(index), permissionSet: 'Common' },
      { type: 'AssignPermissionSetLicense', user: userOf(index), license: 'Extra' },
    ]),
  ],
  jobs: [
    ['All pages of who-can', PROPORTIONAL, allPages('/v1/who-can', { permission: 'custom:Pay' })],
    [
      'All pages of who-can over a period',
      PROPORTIONAL,
      allPages('/v1/who-can', { permission: 'custom:Pay', from: 0 }),
    ],
    ["All pages of a set's holders", PROPORTIONAL, allPages('/v1/permission-set/holders', { permissionSet: 'Common' })],
    ['All pages of users', PROPORTIONAL, allPages('/v1/users')],
    ['All pages of a search', PROPORTIONAL, allPages('/v1/search', { q: 'user' })],
    ['All pages of a review', PROPORTIONAL, allPages('/v1/review')],
    ['All pages of violations', PROPORTIONAL, allPages('/v1/violations', { from: 0 })],
    ['All pages of a diff', PROPORTIONAL, allPages('/v1/diff', { from: 0, permission: 'custom:Pay' })],
    ['All pages of changes', PROPORTIONAL, allPages('/v1/changes', { permission: 'custom:Pay' })],
    ['All pages of history', PROPORTIONAL, allPages('/v1/history', { permissionSet: 'Common' })],
    [
      'All pages of ordered SOQL',
      PROPORTIONAL,
      allRecords(
        'SELECT Assignee.Username FROM PermissionSetAssignment ORDER BY PermissionSet.Name, Assignee.Username DESC',
      ),
    ],
    [
      'Dry runs of one assignment',
      CONSTANT,
      asking('/v1/commands', {
        dryRun: true,
        commands: [{ type: 'AssignPermissionSet', user: userOf(0), permissionSet: 'Spare' }],
      }),
    ],
    ['An import of one set and one assignment', CONSTANT, importing],
    [
      'Creating users and giving licences under seat limits',
      CONSTANT,
      repeating((name) => [
        { type: 'CreateUser', username: userOf(name), profile: 'Staff' },
        { type: 'AssignPermissionSetLicense', user: userOf(name), license: 'Extra' },
      ]),
    ],
  ],
};

const MANY_SETS: Shape = {
  things: 'sets of one user, with staggered expiries',
  countAt: ({ users }) => users / 50,
  commands: (count) => [
    { type: 'CreateUser', username: ADA },
    ...times<Command>(count, (index) => [
      ...newSet(`Set${index}`, ['custom:Shared', `custom:Pair${index >> 1}`]),
      {
        type: 'AssignPermissionSet',
        user: ADA,
        permissionSet: `Set${index}`,
        expiresAt: new Date(Date.now() + (index + 1) * DAY).toISOString(),
      },
    ]),
  ],
  jobs: [
    ['All pages of a review', PROPORTIONAL, allPages('/v1/review')],
    ["All pages of the user's access", PROPORTIONAL, allPages('/v1/access', { user: ADA })],
    ["All pages of the user's assignments", PROPORTIONAL, allPages('/v1/user/assignments', { user: ADA })],
    ['All pages of sets', PROPORTIONAL, allPages('/v1/permission-sets')],
  ],
};

const activation = { user: ADA, permissionSet: 'Elevated' } as const;

const MANY_CYCLES: Shape = {
  things: 'cycles of grant and revoke',
  countAt: ({ users }) => users / 50,
  commands: (count) => [
    { type: 'CreateUser', username: ADA },
    { type: 'CreatePermissionSet', name: 'Cycled' },
    { type: 'CreatePermissionSetGroup', name: 'Team' },
    ...newSet('Elevated', ['custom:Elevate'], true),
    { type: 'AssignPermissionSet', ...activation },
    ...times<Command>(count, (index) => [
      { type: 'AssignPermissionSet', user: ADA, permissionSet: index % 2 === 0 ? 'Cycled' : 'Team' },
      { type: 'AddGroupMember', group: 'Team', permissionSet: 'Cycled' },
      { type: 'GrantPermissions', permissionSet: 'Cycled', permissions: ['custom:Pay'] },
      { type: 'RevokePermissions', permissionSet: 'Cycled', permissions: ['custom:Pay'] },
      { type: 'RemoveGroupMember', group: 'Team', permissionSet: 'Cycled' },
      { type: 'RevokeAssignment', user: ADA, permissionSet: index % 2 === 0 ? 'Cycled' : 'Team' },
      ...times<Command>(2, (nth) => [
        { type: 'ActivateSessionPermissionSet', ...activation, session: nth === 0 ? 'same' : `s${index}` },
        { type: 'EndSession', user: ADA, session: nth === 0 ? 'same' : `s${index}` },
      ]),
    ]),
  ],
  jobs: [
    ['Explain', PROPORTIONAL, asking(pathOf('/v1/explain', { user: ADA, permission: 'custom:Pay' }))],
    ['who-can over a period', PROPORTIONAL, allPages('/v1/who-can', { permission: 'custom:Pay', from: 0 })],
    [
      'Checks in a session',
      CONSTANT,
      asking('/v1/check', { checks: times(200, () => ({ user: ADA, permission: 'custom:Elevate', session: 'same' })) }),
    ],
    [
      'Sessions, memberships and assignments',
      CONSTANT,
      repeating(() => [
        { type: 'ActivateSessionPermissionSet', ...activation, session: 'same' },
        { type: 'EndSession', user: ADA, session: 'same' },
        { type: 'AddGroupMember', group: 'Team', permissionSet: 'Cycled' },
        { type: 'RemoveGroupMember', group: 'Team', permissionSet: 'Cycled' },
        { type: 'AssignPermissionSet', user: ADA, permissionSet: 'Cycled' },
        { type: 'RevokeAssignment', user: ADA, permissionSet: 'Cycled' },
      ]),
    ],
  ],
};

async function orgOf(shape: Shape, count: number): Promise<Org> {
  // Background work would count towards a job's time. An earlier build ignores variables that it does not know.
  const server = await startServer({
    data: newLedger().data,
    flags: [...NO_RATE_LIMIT],
    env: { PERMLEDGER_LAZY_SOQL: 'true', PERMLEDGER_VERIFY_EVERY: 'never' },
  });
  await send(server, shape.commands(count));
  await answerOf(server, soqlPath('SELECT COUNT() FROM User'));
  return { server, count, round: 0 };
}

async function scaling(shape: Shape, size: Size): Promise<Figure[]> {
  const figures: Figure[] = [];
  const count = shape.countAt(size);
  const [small, large] = [await orgOf(shape, count), await orgOf(shape, 10 * count)];
  for (const [what, atMost, run] of shape.jobs) {
    const cost = (org: Org) => async (): Promise<number> => {
      const before = processorMs(org.server.process.pid);
      org.round++;
      await run(org);
      return processorMs(org.server.process.pid) - before;
    };
    // An earlier build may lack the route.
    const used = await inTurns(3, { small: cost(small), large: cost(large) }).catch((error: unknown) => {
      console.error(`${what}: ${String(error)}`);
      return { small: NaN, large: NaN };
    });
    figures.push({
      what: `${what}, at ${large.count.toLocaleString('en')} ${shape.things}`,
      unit: 'ms',
      ours: used.large,
      baseline: [`at ${count.toLocaleString('en')}`, used.small],
      atMost,
    });
  }
  return figures;
}

export const manyUsers = (size: Size): Promise<Figure[]> => scaling(MANY_USERS, size);
export const manySets = (size: Size): Promise<Figure[]> => scaling(MANY_SETS, size);
export const manyCycles = (size: Size): Promise<Figure[]> => scaling(MANY_CYCLES, size);
