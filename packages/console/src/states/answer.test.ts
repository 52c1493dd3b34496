import { expect, it } from 'vitest';
import { emptyText } from './answer.ts';

it('says "nobody" only where the ledger knows the whole answer', () => {
  const textFor = (code) => emptyText({ notes: [{ code, message: '' }] }, 'Nobody.');
  expect(textFor('SESSION_BASED')).toBe('Nobody.');
  expect(textFor('NOT_COVERED')).toContain('not known');
});
