import { expect, it } from 'vitest';
import { splitSentence } from './sentence-parts.ts';

it('links whole names only, the longest first, each with its id', () => {
  const data = { setKind: 'set', setName: 'Sales', setId: '0PS1', groupId: '0PG1', groupName: 'Sales (EU)' };
  expect(splitSentence({ sentence: 'The group Sales (EU) of Salesforce gained Sales.', data })).toEqual([
    'The group ',
    { kind: 'group', name: 'Sales (EU)', id: '0PG1' },
    ' of Salesforce gained ',
    { kind: 'set', name: 'Sales', id: '0PS1' },
    '.',
  ]);
});

it('leaves a sentence whole when its event names nothing that has a view', () => {
  const data = { setKind: 'constructor', setName: 'org' };
  expect(splitSentence({ sentence: 'The org was created.', data })).toEqual(['The org was created.']);
});
