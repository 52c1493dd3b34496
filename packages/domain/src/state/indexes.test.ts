import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mintId } from '../ids/salesforce-id.ts';
import { CommitIndex } from './commit-index.ts';
import { GrantIndex } from './grant-index.ts';
import { StoredGrants } from './grants.ts';
import { Archive } from './archive/archive.ts';
import { Assignments } from './assignments.ts';
import { NumberByName } from './number-by-name.ts';
import { PackedLists } from './packed-lists.ts';
import { Registry } from './registry.ts';
import { Timeline } from './timeline.ts';
import { UndoLog } from './undo-log.ts';

// Each packed structure against the plain one that it stands for, at sizes that make it grow, move and rehash.
const seeded = { seed: 1, numRuns: 30 };
const many = (item) => fc.array(item, { minLength: 200, maxLength: 600 });

test('packed lists keep their numbers as they move', () => {
  fc.assert(
    fc.property(many(fc.tuple(fc.nat(12), fc.array(fc.nat(), { maxLength: 30 }))), (steps) => {
      const packed = new PackedLists();
      const plain = new Map();
      for (const [list, numbers] of steps) {
        const before = plain.get(list) ?? [];
        const start = packed.reserve(list, before.length + numbers.length);
        packed.cells.set(numbers, start + before.length);
        plain.set(list, [...before, ...numbers]);
      }
      for (const [list, numbers] of plain) {
        expect([...packed.cells.subarray(packed.startOf(list), packed.startOf(list) + numbers.length)]).toEqual(
          numbers,
        );
      }
    }),
    seeded,
  );
});

test('a set stores at each position what its switches say, also after some were rolled back', () => {
  const permissions = [0, 1, 2, 31, 32, 33, 700, 7000].map((bit) => ({ bit }));
  const indexes = [0, 1, 31, 32, 33, 64, 600, 4095, 4096, 50_000];
  const step = fc.tuple(fc.nat(indexes.length - 1), fc.subarray(permissions), fc.boolean(), fc.nat(3));
  fc.assert(
    fc.property(many(step), (steps) => {
      const index = new GrantIndex();
      const sets = indexes.map((set) => new StoredGrants({ index, archive: new Archive() }, set));
      const undoLog = new UndoLog();
      const states = [new Set()];
      for (const [set, switched, on, fate] of steps) {
        const mark = undoLog.mark();
        sets[set].set(undoLog, states.length, switched, on);
        if (fate === 0) {
          undoLog.rollBackTo(mark);
          continue;
        }
        const next = new Set(states.at(-1));
        for (const { bit } of switched) next[on ? 'add' : 'delete'](`${set} ${bit}`);
        states.push(next);
      }
      const wrong = states.flatMap((stored, position) =>
        sets.flatMap((grants, set) =>
          permissions.filter((each) => grants.has(each, position) !== stored.has(`${set} ${each.bit}`)),
        ),
      );
      expect(wrong).toEqual([]);
      expect(sets.filter((grants) => grants.has({ bit: -1 }, Infinity))).toEqual([]);
    }),
    { ...seeded, numRuns: 8 },
  );
});

test('every position maps to the commit that holds it, also after some commits were rolled back', () => {
  const size = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 100 }), fc.constant('roll back'));
  fc.assert(
    fc.property(fc.array(size, { minLength: 20, maxLength: 80 }), (steps) => {
      const commits = new CommitIndex();
      for (const [time, step] of steps.entries()) {
        if (step !== 'roll back') commits.add(commits.head + step, time);
        else if (commits.head > 0) commits.removeLast();
      }
      const positions = Array.from({ length: commits.head }, (_, index) => index + 1);
      const holders = positions.map((position) => commits.ends.findIndex((end) => end >= position));
      expect(positions.map((position) => commits.atPosition(position))).toEqual(
        holders.map((index) => ({ position: commits.ends[index], instant: commits.times[index] })),
      );
    }),
    seeded,
  );
});

test('assignments are found by ids of our own and of others, also when an id comes again or is rolled back', () => {
  const ids = [1, 2, 3, 4, 5].flatMap((serial) => [mintId('0Pa', serial), mintId('0Pa', serial, 1)]);
  ids.push('0Pa5g00000zzzzzAAA', '', 'é');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...ids), fc.boolean()), { maxLength: 20 }), (steps) => {
      const undoLog = new UndoLog();
      const [links, plain] = [new Assignments({ archive: new Archive() }, undoLog), new Map()];
      let createdAt = 1;
      for (const [id, stays] of steps) {
        const mark = undoLog.mark();
        links.add({ id, createdAt });
        undoLog.put(plain, id, { id, createdAt });
        if (stays) createdAt++;
        else undoLog.rollBackTo(mark);
        expect(ids.map((known) => links.get(known))).toEqual(ids.map((known) => plain.get(known)));
      }
    }),
    { ...seeded, numRuns: 300 },
  );
});

test.each(['__proto__', 'constructor', 'toString', '0', ''])('%j is an ordinary name', (name) => {
  const numbers = new NumberByName();
  expect(numbers.get(name)).toBeUndefined();
  numbers.set(name, 7);
  expect([numbers.get(name), numbers.get('other')]).toEqual([7, undefined]);
  numbers.delete(name);
  expect(numbers.get(name)).toBeUndefined();
});

test('what is not text is no name, though it would turn into one', () => {
  const numbers = new NumberByName();
  numbers.set('7', 1);
  expect([['7'], 7, { toString: () => '7' }].map((name) => numbers.get(name))).toEqual(Array(3).fill(undefined));
});

test('a name has a place only while it can mean just one record', () => {
  const undoLog = new UndoLog();
  const registry = new Registry(undoLog, new Map());
  const add = (name, createdAt) => registry.add({ id: name + createdAt, createdAt, details: new Timeline() }, { name });
  add('ada@example.com', 1);
  add('Bo@example.com', 2);
  add('005PL0000000001', 3);
  expect(['ada@example.com', 'BO@example.com', '005PL0000000001', 'cy'].map((name) => registry.placeOf(name))).toEqual([
    0, 1, -1, -1,
  ]);

  const mark = undoLog.mark();
  registry.revise(registry.all[0], 4, { name: 'lovelace@example.com' });
  add('ada@example.com', 5);
  expect([registry.placeOf('ada@example.com'), registry.placeOf('lovelace@example.com')]).toEqual([-1, 0]);
  undoLog.rollBackTo(mark);
  expect([registry.placeOf('ada@example.com'), registry.placeOf('lovelace@example.com')]).toEqual([0, -1]);
});
