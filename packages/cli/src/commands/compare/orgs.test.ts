import { expect, it } from 'vitest';
import { compareOrgs } from './orgs.ts';

function orgWith(org: string, fields: number) {
  const contents = Array.from({ length: fields }, (_, nth) => ({ permission: `field:Account.F${nth}__c:read` }));
  const permissionSets = [{ id: 'a', kind: 'profile', name: 'Admin', members: [] }];
  return {
    me: async () => ({ org }),
    all: async () => ({ permissionSets, contents }),
    permissionSets: async () => ({}),
  };
}

it('compares a set with more differences than a call can take as arguments', async () => {
  const { sets } = await compareOrgs(orgWith('production', 130_000), orgWith('sandbox', 0), undefined, () => {});
  expect(sets).toHaveLength(130_000);
});
