import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DAY, withSuffix } from '@permledger/domain';
import { temporaryFolder } from '../../support/program.ts';
import { Random } from './random.ts';

export interface NightlySize {
  readonly nights: number;
  readonly users: number;
  readonly assignments: number;
  readonly trailRows: number;
}

const SETS = 100;
const FIRST_DAY = Date.parse('2025-01-01T00:00:00Z');
const EXPORT_HOUR = 2;

const idOf = (prefix: string, serial: number): string => withSuffix(`${prefix}5g${String(serial).padStart(10, '0')}`);
const downloadDate = new Intl.DateTimeFormat('en-US', {
  dateStyle: 'short',
  timeStyle: 'long',
  timeZone: 'America/Los_Angeles',
});

/**
 * A folder of exports made at two each night, and a download of the audit trail. Every row of the trail grants or
 * revokes a set, which is the most work that a row can be. Gives the folder, and how many rows its files have.
 */
export function writeNightlyExports({ nights, users, assignments, trailRows }: NightlySize): {
  folder: string;
  rows: number;
} {
  const [folder, random] = [temporaryFolder(), new Random(7)];
  const userIds = Array.from({ length: users }, (_, user) => idOf('005', user));
  const setIds = Array.from({ length: SETS }, (_, set) => idOf('0PS', set));
  const userLines = userIds.map(
    (id, user) => `${id},user${user}@example.com,Person ${user},true,${idOf('00e', user % 10)},Profile ${user % 10}`,
  );
  const setLines = setIds.map((id, set) => `${id},Set_${set},Set ${set},Regular,${set % 25 === 0}`);

  // Each held pair of a user and a set, with its line in the export.
  const held = new Map<number, string>();
  const pairs: number[] = [];
  let serial = 0;
  function grant(): number {
    let pair = random.below(users * SETS);
    while (held.has(pair)) pair = random.below(users * SETS);
    held.set(pair, `${idOf('0Pa', ++serial)},${userIds[pair % users]},${setIds[Math.floor(pair / users)]},`);
    pairs.push(pair);
    return pair;
  }
  function revoke(): number {
    const [pair = 0] = pairs.splice(random.below(pairs.length), 1);
    held.delete(pair);
    return pair;
  }
  while (held.size < assignments) grant();

  const trail: string[] = [];
  let rows = trailRows;
  const write = (path: string, header: string, lines: readonly string[]): void =>
    writeFileSync(join(folder, path), `${header}\n${lines.join('\n')}\n`);
  const step = ((nights - 1) * DAY) / trailRows;
  for (let night = 0; night < nights; night++) {
    const exportedAt = FIRST_DAY + night * DAY + EXPORT_HOUR * 3_600_000;
    while (trail.length < trailRows && FIRST_DAY + trail.length * step < exportedAt) {
      const [pair, verb] = trail.length % 2 === 0 ? [grant(), 'assigned to'] : [revoke(), 'unassigned from'];
      const user = `Person ${pair % users} (UserID: [${userIds[pair % users]?.slice(0, 15)}])`;
      const date = downloadDate.format(FIRST_DAY + trail.length * step).replace(/\/(\d\d),/, '/20$1,');
      trail.push(
        `"${date}",admin@example.com,,Permission set Set ${Math.floor(pair / users)}: ${verb} user ${user},Manage Users,`,
      );
    }
    const day = new Date(exportedAt).toISOString().slice(0, 10);
    mkdirSync(join(folder, day));
    write(`${day}/User.csv`, 'Id,Username,Name,IsActive,ProfileId,Profile.Name', userLines);
    write(`${day}/PermissionSet.csv`, 'Id,Name,Label,Type,PermissionsModifyAllData', setLines);
    write(`${day}/PermissionSetAssignment.csv`, 'Id,AssigneeId,PermissionSetId,ExpirationDate', [...held.values()]);
    rows += users + SETS + held.size;
  }
  write('SetupAuditTrail.csv', 'Date,User,Source Namespace Prefix,Action,Section,Delegate User', trail.reverse());
  return { folder, rows };
}
