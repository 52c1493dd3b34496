import { expect, it } from 'vitest';
import { splitSentence } from './sentence-parts.ts';

it('links whole names only, the longest first', () => {
  const data = { setKind: 'set', setName: 'Sales', groupName: 'Sales (EU)' };
  expect(splitSentence({ sentence: 'The group Sales (EU) of Salesforce gained Sales.', data })).toEqual([
    'The group ',
    { kind: 'group', name: 'Sales (EU)' },
    ' of Salesforce gained ',
    { kind: 'set', name: 'Sales' },
    '.',
  ]);
});

it('leaves a sentence whole when its event names nothing that has a view', () => {
  const data = { setKind: 'constructor', setName: 'org' };
  expect(splitSentence({ sentence: 'The org was created.', data })).toEqual(['The org was created.']);
});
