import type { Client, Item } from '@permledger/client';
import { compareNames, foldName } from '@permledger/domain';
import { distinctNotes, type Note } from '@permledger/domain/access';
import { LARGEST_PAGE } from '../../frame/reads.ts';

type SetSummary = Item<'permissionSets'>;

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

/** One org at one position, so that writes during the comparison do not show in it. */
interface Side {
  readonly client: Client;
  readonly org: string;
  readonly position: number;
  readonly instant: string;
  readonly sets: ReadonlyMap<string, SetSummary>;
}

async function sideOf(client: Client, at: string | undefined): Promise<Side> {
  const { permissionSets, position, instant } = await client.all('permissionSets', { at, ...LARGEST_PAGE });
  // A muting set shows in what its group gives, and its name is often made up.
  const compared = permissionSets.filter(({ kind }) => kind !== 'muting');
  const sets = new Map(compared.map((set) => [`${set.kind}:${foldName(set.name)}`, set]));
  return { client, org: (await client.me()).org, position, instant, sets };
}

/** Tokens never reach across orgs, so each is read through its own client. */
export async function compareOrgs(
  first: Client,
  second: Client,
  at: string | undefined,
  onProgress: (done: number, total: number) => void,
): Promise<OrgComparison> {
  const sides = [await sideOf(first, at), await sideOf(second, at)];
  const keys = [...new Set(sides.flatMap((side) => [...side.sets.keys()]))].sort(compareNames);
  const sets: SetDifference[] = [];
  const notes: Note[] = [];
  for (const [done, key] of keys.entries()) {
    onProgress(done, keys.length);
    const found = await Promise.all(sides.map((side) => read(side, side.sets.get(key), notes)));
    for (const [index, own] of found.entries()) {
      for (const difference of own ? differencesOf(own, found[1 - index]) : []) sets.push(difference);
    }
  }
  const orgs = sides.map(({ org, position, instant }) => ({ org, position, instant }));
  return { orgs, sets, permissions: byPermission(sets), notes: notes.length > 0 ? distinctNotes(notes) : undefined };
}

interface Contents {
  readonly org: string;
  readonly set: SetSummary;
  readonly permissions: readonly string[];
}

async function read(
  { client, org, position }: Side,
  set: SetSummary | undefined,
  notes: Note[],
): Promise<Contents | undefined> {
  if (!set) return undefined;
  const answer = await client.all('permissionSetContents', { permissionSet: set.id, at: position, ...LARGEST_PAGE });
  for (const note of answer.notes ?? []) {
    // One note for the org is enough, since the rows name each set whose contents are unknown.
    const message =
      note.code === 'CONTENTS_UNKNOWN'
        ? 'The contents of some sets are known only in part, or not at all.'
        : note.message;
    notes.push({ ...note, sets: undefined, message: `${org}: ${message}` });
  }
  return { org, set, permissions: answer.contents.filter(({ muted }) => !muted).map(({ permission }) => permission) };
}

function differencesOf({ org, set, permissions }: Contents, other: Contents | undefined): SetDifference[] {
  const row = (difference: SetDifference['difference'], item?: string): SetDifference => ({
    kind: set.kind,
    name: set.name,
    difference,
    item,
    in: org,
  });
  const lacking = (own: readonly string[], others: readonly string[] = []): string[] => {
    const folded = new Set(others.map(foldName));
    return own.filter((item) => !folded.has(foldName(item)));
  };
  const membersOf = (group?: SetSummary): string[] =>
    (group?.members ?? []).filter(({ kind }) => kind === 'set').map(({ name }) => name);
  return [
    ...(other ? [] : [row('exists')]),
    ...(set.contentsUnknown ? [row('contents unknown')] : []),
    ...(other && set.sessionBased && !other.set.sessionBased && !other.set.contentsUnknown
      ? [row('session-based')]
      : []),
    ...lacking(membersOf(set), membersOf(other?.set)).map((member) => row('member', member)),
    // What the other org does not know, it cannot be said to lack.
    ...(other?.set.contentsUnknown ? [] : lacking(permissions, other?.permissions)).map((permission) =>
      row('permission', permission),
    ),
  ];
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
