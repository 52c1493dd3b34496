import { afterAll, beforeAll, beforeEach } from 'vitest';
import { assign, BASE, type Ledger, type Org, refusal, set, startLedger, user } from './org.ts';

// Each test of a file that calls `withFreshOrgs` finds its own org here, and the ids of its user and its set.
export let ledger: Ledger;
export let org: Org;
export let ada: string;
export let sales: string;

export function withFreshOrgs() {
  beforeAll(async () => void (ledger = await startLedger()));
  afterAll(() => ledger.close());
  beforeEach(async () => {
    org = await ledger.org();
    await org.commit(
      { type: 'CreateProfile', name: 'Standard' },
      user('ada', { profile: 'Standard' }),
      set('Sales'),
      assign('ada', 'Sales'),
    );
    ada = await org.idOf("User WHERE Username = 'ada@example.com'");
    sales = await org.idOf("PermissionSet WHERE Name = 'Sales'");
  });
}

export const post = (object: string, record: unknown, headers = {}) =>
  org.call('POST', `${BASE}/sobjects/${object}`, record, headers);
export const patch = (object: string, id: string, record: object) =>
  org.call('PATCH', `${BASE}/sobjects/${object}/${id}`, record);
export const remove = (object: string, id: string) => org.call('DELETE', `${BASE}/sobjects/${object}/${id}`);
export const accountRow = (more = {}) => ({ ParentId: sales, SobjectType: 'Account', PermissionsRead: true, ...more });
export const DONE = { status: 204 };
export const READ_ONLY = refusal(400, 'INSUFFICIENT_ACCESS_OR_READONLY');
