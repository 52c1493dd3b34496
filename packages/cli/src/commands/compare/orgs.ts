import type { Client } from '@permledger/client';
import { compareNames, foldName } from '@permledger/domain';
import type { Note } from '@permledger/domain/access';
import { type Contents, type SetSummary, Side } from './side.ts';

/** One thing that a set has in one org, and not in the other. */
export interface SetDifference {
  readonly kind: SetSummary['kind'];
  readonly name: string;
  readonly difference: 'exists' | 'permission' | 'member' | 'session-based' | 'contents unknown';
  readonly item?: string;
  /** The org of which that is true. */
  readonly in: string;
}

export interface PermissionDifference {
  readonly permission: string;
  readonly onlyIn: string;
  /** The sets that give it there, and not in the other org. */
  readonly sets: string[];
}

export interface OrgComparison {
  readonly orgs: readonly { org: string; position: number; instant: string }[];
  readonly sets: readonly SetDifference[];
  readonly permissions: readonly PermissionDifference[];
  readonly notes?: Note[] | undefined;
}

/** Tokens never reach across orgs, so each is read through its own client. */
export async function compareOrgs(
  first: Client,
  second: Client,
  at: string | undefined,
  onProgress: (done: number, total: number) => void,
): Promise<OrgComparison> {
  const sides = [await Side.open(first, at), await Side.open(second, at)] as const;
  const pairs = pairSets(...sides);
  const sets: SetDifference[] = [];
  for (const [done, pair] of pairs.entries()) {
    onProgress(done, pairs.length);
    const found = await Promise.all(sides.map((side, index) => side.contentsOf(pair[index])));
    for (const [index, own] of found.entries()) {
      for (const difference of own ? await differencesOf(own, found[1 - index]) : []) sets.push(difference);
    }
  }
  const orgs = sides.map(({ org, position, instant }) => ({ org, position, instant }));
  const notes = sides.flatMap((side) => side.notes());
  return { orgs, sets, permissions: byPermission(sets), notes: notes.length > 0 ? notes : undefined };
}

/** Every set of either org, beside the same one in the other, by kind and name. */
function pairSets(first: Side, second: Side): (SetSummary | undefined)[][] {
  const pairs = first.sets.map((set) => [set, second.counterpartOf(set, first)]);
  const paired = new Set(pairs.map(([, other]) => other));
  const all = [...pairs, ...second.sets.filter((set) => !paired.has(set)).map((set) => [undefined, set])];
  const keyOf = ([own, other]: (SetSummary | undefined)[]): string => `${(own ?? other)?.kind}:${(own ?? other)?.name}`;
  return all.sort((a, b) => compareNames(keyOf(a), keyOf(b)));
}

async function differencesOf(own: Contents, other: Contents | undefined): Promise<SetDifference[]> {
  const { side, set } = own;
  const row = (difference: SetDifference['difference'], item?: string, org = side.org): SetDifference => ({
    kind: set.kind,
    name: set.name,
    difference,
    item,
    in: org,
  });
  const theirMembers = other?.side.membersOf(other.set) ?? [];
  const isShared = (member: SetSummary): boolean =>
    theirMembers.some((each) => each === other?.side.counterpartOf(member, side));
  const rows = [
    ...(other ? [] : [row('exists')]),
    ...(set.contentsUnknown ? [row('contents unknown')] : []),
    ...(other && set.sessionBased && !other.set.sessionBased && !other.set.contentsUnknown
      ? [row('session-based')]
      : []),
    ...side.membersOf(set).flatMap((member) => (isShared(member) ? [] : row('member', member.name))),
  ];
  // What the other org does not know, it cannot be said to lack.
  if (other?.set.contentsUnknown) return rows;
  const theirs = new Set(other?.permissions.map(foldName));
  for (const permission of own.permissions.filter((each) => !theirs.has(foldName(each)))) {
    const isUnknown = other && (await other.side.cannotTell(other.set, permission));
    rows.push(isUnknown ? row('contents unknown', permission, other.side.org) : row('permission', permission));
  }
  return rows;
}

function byPermission(differences: readonly SetDifference[]): PermissionDifference[] {
  const rows = new Map<string, PermissionDifference>();
  for (const { difference, item: permission = '', in: onlyIn, name } of differences) {
    if (difference !== 'permission') continue;
    const key = `${foldName(permission)} ${onlyIn}`;
    const row = rows.get(key);
    if (row) row.sets.push(name);
    else rows.set(key, { permission, onlyIn, sets: [name] });
  }
  return [...rows.values()].sort((a, b) => compareNames(a.permission, b.permission));
}
