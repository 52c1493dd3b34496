import { expect, it } from 'vitest';
import { coverageLine } from './bands.ts';

const kind = (name, ...turns) => ({
  kind: name,
  stretches: turns.map(([from, known]) => ({ from: from && new Date(from).toISOString(), known })),
});

it('draws each stretch like its least known kind, and names apart the kinds that were never told', () => {
  const line = coverageLine([
    kind(
      'users',
      [null, 'unknown'],
      [10, 'snapshot'],
      [11, 'between'],
      [20, 'snapshot'],
      [21, 'between'],
      [30, 'trail'],
    ),
    kind('groups', [null, 'unknown'], [5, 'git']),
    kind('tabSettings', [null, 'unknown']),
  ]);
  expect(line).toEqual({
    bands: [
      { from: -Infinity, to: 5, look: 'unknown', kinds: ['users', 'groups'] },
      { from: 5, to: 11, look: 'unknown', kinds: ['users'] },
      { from: 11, to: 30, look: 'snapshots', kinds: ['users'] },
      { from: 30, to: Infinity, look: 'reconstructed', kinds: ['users'] },
    ],
    snapshots: [10, 20],
    neverTold: ['tabSettings'],
  });
});

it('shows all of time as unknown when nothing tells who holds what', () => {
  const { bands } = coverageLine([
    kind('assignments', [null, 'unknown']),
    kind('groups', [null, 'unknown'], [5, 'git']),
  ]);
  expect(bands.map(({ look }) => look)).toEqual(['unknown', 'unknown']);
});
