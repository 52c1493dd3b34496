import { expect, it } from 'vitest';
import { nameProfiles } from './profile-names.ts';

it.each([
  ['Custom%3A Sales', 'Custom: Sales'],
  ['Custom%3A 100% Sales', 'Custom: 100% Sales'],
  ['Cafe%CC%81', 'Caf\u00e9'],
])('names the profile %s as its file does', async (FullName, fileName) => {
  const connection = { resource: async () => ({ totalSize: 1, done: true, records: [{ FullName }] }) };
  const rows = ['00e1', '00e2'].map((id) => ({ set: { id, name: 'One label' } }));
  await nameProfiles(connection, [{ object: 'Profile', rows }], new Map());
  expect(rows[0].set.fileName).toBe(fileName);
});
