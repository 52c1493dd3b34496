import { describe, expect, it } from 'vitest';
import { mayBeIncomplete } from '../access/note.ts';
import { checkNotes, holderNotes } from '../access/notes.ts';
import { OrgAggregate } from '../commits/aggregate.ts';
import { recordAssignment } from '../features/assignments/events.ts';
import { ADMIN_USERNAME } from '../features/org/bootstrap.ts';
import { recordSet } from '../features/permission-sets/events.ts';
import { recordPermissions } from '../features/permission-sets/grant-events.ts';
import { OrgObserved, SalesforceIdsLinked, SetFilesNoted, TrailRead } from '../features/sources/events.ts';
import { FACT_KINDS } from '../features/sources/facts.ts';
import { recordUser } from '../features/users/events.ts';
import { withSuffix } from '../ids/salesforce-id.ts';
import { revertCommit } from '../revert/revert.ts';
import { createUser } from '../testing/commands.ts';
import { TestOrg } from '../testing/test-org.ts';
import { formatInstant } from '../time/moment.ts';
import { stretchesOf } from './stretches.ts';

const ADA = 'ada@example.com';
const day = (number) => Date.UTC(2026, 3, number);
const ALL = FACT_KINDS.map((kind) => ({ kind, rows: 1 }));

/** An org that has Ada and the set Sales from Salesforce, on 1 April. */
function followed(covers = ALL, source = 'export') {
  const org = new TestOrg(day(1));
  org.write((draft) => {
    const set = recordSet(draft, 'set', 'Sales', { imported: true });
    recordPermissions(draft, set, ['system:ViewSetup'], true);
    recordAssignment(draft, recordUser(draft, ADA, { details: { imported: true } }), set);
    draft.record(SetFilesNoted, { setIds: [set.id], haveFiles: false });
    draft.record(OrgObserved, { source, covers, inputs: [] });
  });
  return org;
}

function observe(org, time, covers = ALL) {
  org.now = time;
  org.write((draft) => draft.record(OrgObserved, { source: 'export', covers, inputs: [] }));
}

function readTrail(org, from, to, notUnderstood = 0) {
  org.now = to;
  org.write((draft) =>
    draft.record(TrailRead, { from: formatInstant(from), to: formatInstant(to), rows: 9, notUnderstood }),
  );
}

function notesAt(org, instant, permission = 'system:ViewSetup', user = ADA) {
  const { state } = org;
  return checkNotes(state, org.user(user), state.permissions.resolve(permission), state.commits.atInstant(instant));
}
const codesAt = (...question) => notesAt(...question).map(({ code }) => code);

it('an org that is driven by commands is its own truth', () => {
  const org = new TestOrg(day(2));
  org.run(createUser(ADA));
  expect(codesAt(org, day(1))).toEqual(['UNKNOWN_PERMISSION', 'USER_NOT_YET_CREATED']);
  expect(holderNotes(org.state, org.state.permissions.resolve('system:ViewSetup'), org.moment)).toEqual([]);
});

it('only the instant of a snapshot is known for sure', () => {
  const org = followed();
  observe(org, day(10));
  expect(codesAt(org, day(1) - 1)).toEqual(['UNKNOWN_PERMISSION', 'NOT_COVERED']);
  expect([codesAt(org, day(1)), codesAt(org, day(10))]).toEqual([[], []]);
  expect(notesAt(org, day(5))).toMatchObject([
    { code: 'BETWEEN_OBSERVATIONS', from: formatInstant(day(1)), to: formatInstant(day(10)) },
  ]);
  expect(notesAt(org, day(11))).toMatchObject([
    { code: 'BETWEEN_OBSERVATIONS', from: formatInstant(day(10)), to: undefined },
  ]);
});

it("no note goes on an answer about the ledger's own account and sets", () => {
  expect(codesAt(followed(), day(5), 'system:ViewSetup', ADMIN_USERNAME)).toEqual([]);
});

it('the trail covers as far as it runs on without a gap from a known state', () => {
  const org = followed(ALL, 'rewound');
  readTrail(org, day(1), day(2));
  readTrail(org, day(2), day(3), 2);
  readTrail(org, day(3), day(5));
  readTrail(org, day(7), day(9));
  expect(
    [1, 3, 4, 6, 8].map((number) => notesAt(org, day(number)).map((note) => [note.code, mayBeIncomplete(note)])),
  ).toEqual([
    [['RECONSTRUCTED', false]],
    [['RECONSTRUCTED', true]],
    // No snapshot has put right what the two rows may have changed.
    [['RECONSTRUCTED', true]],
    [['BETWEEN_OBSERVATIONS', true]],
    [['BETWEEN_OBSERVATIONS', true]],
  ]);
});

it('a set that is known from some columns has unknown contents for the rest', () => {
  const columns = ['system:ViewSetup', 'system:ModifyAllData'];
  const org = followed([...ALL.slice(0, 2), { kind: 'userPermissions', rows: 1, columns }]);
  const incomplete = (text) =>
    notesAt(org, day(1), text)
      .filter(mayBeIncomplete)
      .map(({ code }) => code);
  expect(columns.map(incomplete)).toEqual([[], []]);
  expect(incomplete('system:AuthorApex')).toEqual(['CONTENTS_UNKNOWN']);
  expect(incomplete('object:Account:read')).toEqual(['CONTENTS_UNKNOWN', 'NOT_COVERED']);
});

it('a column of an earlier export tells nothing of a set that a later one brings', () => {
  const covers = (...columns) => [...ALL.slice(0, 2), { kind: 'userPermissions', rows: 1, columns }];
  const org = followed(covers('system:ViewSetup', 'system:AuthorApex'));
  org.now = day(10);
  org.write((draft) => {
    const set = recordSet(draft, 'set', 'Developer', { imported: true });
    recordAssignment(draft, org.user(ADA), set);
    draft.record(SetFilesNoted, { setIds: [set.id], haveFiles: false });
    draft.record(OrgObserved, { source: 'export', covers: covers('system:ViewSetup'), inputs: [] });
  });
  observe(org, day(20), covers('system:AuthorApex'));
  const unknown = (number) => notesAt(org, day(number), 'system:AuthorApex').flatMap(({ sets }) => sets ?? []);
  expect([1, 10, 20].map(unknown)).toEqual([[], ['Developer'], []]);
});

it('a reverted snapshot tells nothing of the time after the revert', () => {
  const org = followed();
  observe(org, day(10));
  const events = org.lastEvents;
  org.now = day(12);
  org.write((draft) => [...revertCommit(draft, events)]);
  expect([codesAt(org, day(11)), codesAt(org, day(13))]).toEqual([['BETWEEN_OBSERVATIONS'], ['NOT_COVERED']]);
});

it('a log without observations is covered as far as its linked ids show', () => {
  const org = new TestOrg(day(1));
  org.write((draft) => recordSet(draft, 'set', 'Sales', { imported: true, fromFile: true }));
  const known = (kind) => stretchesOf(org.state, kind).map((stretch) => stretch.known);
  expect([known('users'), known('objectPermissions')]).toEqual([['unknown'], ['unknown', 'files']]);
  org.now = day(10);
  org.write((draft) => {
    const { id } = recordUser(draft, ADA);
    draft.record(SalesforceIdsLinked, { links: [{ salesforceId: withSuffix('005000000000001'), id }] });
  });
  expect([known('users'), known('assignments')]).toEqual([['unknown', 'snapshot', 'between'], ['unknown']]);
});

it('an answer for the time between a change and its late commit says so', () => {
  const org = followed();
  readTrail(org, day(1), day(9));
  org.run(createUser('bo@example.com'));
  const replayed = new OrgAggregate();
  const last = org.events.at(-1);
  for (const event of org.events)
    replayed.evolve(event === last ? { ...event, occurredAt: formatInstant(day(6)) } : event);
  const view = { state: replayed.state, user: (name) => replayed.state.users.find(name) };
  expect([5, 7, 9].map((number) => codesAt(view, day(number)))).toEqual([
    ['RECONSTRUCTED'],
    ['RECONSTRUCTED', 'NOT_COVERED'],
    ['RECONSTRUCTED'],
  ]);
});

it('an "allowed" says so when a sync could not read who is frozen, and a denial does not', () => {
  const org = followed([{ kind: 'users', rows: 1, columns: ['IsActive'] }, ...ALL.slice(1)], 'salesforce');
  expect(codesAt(org, day(1))).toEqual(['FROZEN_UNKNOWN']);
  expect(codesAt(org, day(1), 'system:AuthorApex')).not.toContain('FROZEN_UNKNOWN');
});

it('a column that later snapshots lack is only as fresh as the last that had it', () => {
  const withColumns = (...columns) => [...ALL.slice(0, 2), { kind: 'userPermissions', rows: 1, columns }];
  const org = followed(withColumns('system:ViewSetup', 'system:ModifyAllData'));
  observe(org, day(10), withColumns('system:ModifyAllData'));
  expect(notesAt(org, day(10))).toMatchObject([{ code: 'BETWEEN_OBSERVATIONS', from: formatInstant(day(1)) }]);
  expect(codesAt(org, day(10), 'system:ModifyAllData')).not.toContain('BETWEEN_OBSERVATIONS');
});

describe('an older assignment that expired by itself', () => {
  const BO = 'bo@example.com';
  /** Rewound to 1 April from a snapshot of the 10th. Nobody is known to hold Audit, and Bo joins on the 2nd. */
  function rewound(assignments = {}) {
    const org = followed(
      ALL.map((cover) => (cover.kind === 'assignments' ? { ...cover, ...assignments } : cover)),
      'rewound',
    );
    org.write((draft) =>
      recordPermissions(
        draft,
        recordSet(draft, 'set', 'Audit', { imported: true, fromFile: true }),
        ['system:Audit'],
        true,
      ),
    );
    org.now = day(2);
    org.write((draft) => recordUser(draft, BO, { details: { imported: true } }));
    return org;
  }
  function finish(org) {
    readTrail(org, day(1), day(10));
    observe(org, day(10));
    return org;
  }
  const isInDoubt = (org, ...question) => notesAt(org, day(3), ...question).some(mayBeIncomplete);
  const isListInDoubt = ({ state }, text) =>
    holderNotes(state, state.permissions.resolve(text), state.commits.atInstant(day(3))).some(mayBeIncomplete);

  it('could turn a denial, and add to a list of holders', () => {
    const org = finish(rewound());
    expect(notesAt(org, day(3), 'system:Audit')).toMatchObject([{ code: 'RECONSTRUCTED', expiriesUnknown: true }]);
    expect([isInDoubt(org, 'system:Audit'), isListInDoubt(org, 'system:Audit')]).toEqual([true, true]);
  });

  it('cannot turn an "allowed", or matter for a newer user or for a permission that no set gives', () => {
    const org = finish(rewound());
    expect([
      isInDoubt(org, 'system:ViewSetup'),
      isInDoubt(org, 'system:Audit', BO),
      isInDoubt(org, 'system:AuthorApex'),
      isListInDoubt(org, 'system:AuthorApex'),
    ]).toEqual([false, false, false, false]);
  });

  it('cannot be missing where the trail runs on from a real snapshot', () => {
    const org = finish(rewound());
    readTrail(org, day(10), day(20));
    expect(notesAt(org, day(15), 'system:Audit').some(mayBeIncomplete)).toBe(false);
  });

  it('could turn an "allowed" if its expiry was never stated, unless the next snapshot still has it', () => {
    const [kept, removed] = [rewound({ lacksExpiries: true }), rewound({ lacksExpiries: true })];
    removed.now = day(5);
    removed.run({ type: 'RevokeAssignment', user: ADA, permissionSet: 'Sales' });
    expect([kept, removed].map((org) => isInDoubt(finish(org), 'system:ViewSetup'))).toEqual([false, true]);
  });
});
