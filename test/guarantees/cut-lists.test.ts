import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@permledger/client';
import { LIMITS } from '@permledger/domain';
import { temporaryFolder } from '@permledger/event-log/testing';
import { ADA, addUser, assign, iso, READ, revoke, START, startOrg } from '@permledger/ledger/testing';
import { describe, expect, it } from 'vitest';

const times = (length: number, make: (nth: number) => unknown) => Array.from({ length }, (_, nth) => make(nth));

describe('a list that is cut off says how much is left out', () => {
  it('of the violations of a dry run, an impact and the steps of a sync', async () => {
    const org = await startOrg();
    const client = createClient({ url: org.url, token: org.token });
    const holders = LIMITS.pageSize / LIMITS.policies + 1;
    const allOf = [['system:RunReports']];
    await org.admin.commit([
      ...times(LIMITS.policies, (nth) => ({ type: 'DefinePolicy', name: `P${nth}`, mode: 'watch', allOf })),
      ...times(holders, (nth) => [addUser(`u${nth}@example.com`), assign(`u${nth}@example.com`)]).flat(),
    ]);
    const sizes = ({ violations, moreViolations }) => [violations.length, moreViolations];
    const expected = [LIMITS.pageSize, LIMITS.policies];

    const commands = [{ type: 'GrantPermissions', permissionSet: 'Sales', permissions: allOf[0] }];
    expect(sizes(await client.commands({ commands, dryRun: true }))).toEqual(expected);
    const sales = { kind: 'set', name: 'Sales', overlay: true, enabled: allOf[0], disabled: [] };
    const metadata = { sets: [{ ...sales, members: [], settings: [] }], customPermissions: [] };
    const matches = [['Sales', 'Sales']];
    const steps = [{ time: iso(START), metadata, matches }];
    expect(sizes(await client.impact({ metadata }))).toEqual(expected);
    expect(sizes(await client.importSteps({ late: 'record', steps }))).toEqual(expected);
  });

  it('of the broken paths of an explanation', async () => {
    const { admin } = await startOrg();
    const explained = async (rounds: number) => {
      for (let round = 0; round < rounds; round++) for (const each of [assign, revoke]) await admin.commit([each(ADA)]);
      const { blocked, moreRevoked } = await admin.read('/v1/explain', { user: ADA, permission: READ });
      return [blocked.length, moreRevoked];
    };
    expect([await explained(10), await explained(2)]).toEqual([
      [10, undefined],
      [10, 2],
    ]);
  });

  it("of a snapshot's inputs in an evidence pack", async () => {
    const org = await startOrg({ data: temporaryFolder() });
    const client = createClient({ url: org.url, token: org.token });
    const input = { sha256: '0'.repeat(64), rows: 0, permissionColumns: [], ignoredColumns: [] };
    const tables = times(103, (nth) => ({ object: 'User', file: `users-${nth}.csv`, input, faults: [], rows: [] }));
    await client.importSteps({ late: 'record', steps: [{ time: iso(START), tables, observed: { source: 'export' } }] });

    const folder = temporaryFolder();
    for await (const item of client.evidence({ from: 1 })) {
      if (item.kind === 'file') appendFileSync(join(folder, item.name), item.text);
    }
    const rows = readFileSync(join(folder, 'sources.csv'), 'utf8').trimEnd().split('\n').slice(1);
    expect([rows.length, rows.at(-1)]).toEqual([101, expect.stringContaining('3 more inputs')]);
  });
});
