import type { Answer, Client, Item } from '@permledger/client';
import { foldName, HOLDER_FACTS, withNamespace } from '@permledger/domain';
import { type Note, unknownSetsNote } from '@permledger/domain/access';
import { LARGEST_PAGE } from '../../frame/reads.ts';

export type SetSummary = Item<'permissionSets'>;

export interface Contents {
  readonly side: Side;
  readonly set: SetSummary;
  readonly permissions: readonly string[];
}

const keyOf = (kind: SetSummary['kind'], name: string): string => `${kind}:${foldName(name)}`;

/** One of two orgs that are compared. It stays at one position, so that writes during the comparison do not show in it. */
export class Side {
  readonly org: string;
  readonly position: number;
  readonly instant: string;
  readonly sets: readonly SetSummary[];
  readonly #client: Client;
  readonly #byName: ReadonlyMap<string, SetSummary>;
  readonly #byFullName: ReadonlyMap<string, SetSummary>;
  readonly #notes: Note[];
  readonly #unknownSets = new Set<string>();
  /** By an export's column: the names of the sets for which no source told it. */
  readonly #untold = new Map<string, ReadonlySet<string>>();

  static async open(client: Client, at: string | undefined): Promise<Side> {
    const listing = await client.all('permissionSets', { at, ...LARGEST_PAGE });
    // A position stands for its commit's time. This asks how well the sets are known at the time that was meant.
    const { notes = [] } = await client.permissionSets({ at, permission: 'system:ModifyAllData', limit: 1 });
    const aboutSets = notes.filter(({ sets, kinds }) => !sets && !kinds?.every((kind) => HOLDER_FACTS.includes(kind)));
    return new Side(client, (await client.me()).org, listing, aboutSets);
  }

  private constructor(client: Client, org: string, listing: Omit<Answer<'permissionSets'>, 'cursor'>, notes: Note[]) {
    this.#client = client;
    this.org = org;
    this.position = listing.position;
    this.instant = listing.instant;
    // A muting set shows in what its group gives, and its name is often made up.
    this.sets = listing.permissionSets.filter(({ kind }) => kind !== 'muting');
    this.#byName = new Map(this.sets.map((set) => [keyOf(set.kind, set.name), set]));
    this.#byFullName = new Map(this.sets.map((set) => [fullKeyOf(set), set]));
    this.#notes = notes;
  }

  /** A namespaced project's `Sales` is an org's `acme__Sales`. Where neither has a better match, it is the other's `Sales`. */
  counterpartOf(set: SetSummary, itsSide: Side): SetSummary | undefined {
    const exact = this.#byFullName.get(fullKeyOf(set));
    if (exact) return exact;
    const namesake = this.#byName.get(keyOf(set.kind, set.name));
    return namesake && !itsSide.#byFullName.has(fullKeyOf(namesake)) ? namesake : undefined;
  }

  membersOf({ members }: SetSummary): SetSummary[] {
    return members.flatMap(({ kind, name }) => this.#byName.get(keyOf(kind, name)) ?? []);
  }

  async contentsOf(set: SetSummary | undefined): Promise<Contents | undefined> {
    if (!set) return undefined;
    const query = { permissionSet: set.id, at: this.position, ...LARGEST_PAGE };
    const { contents, notes = [] } = await this.#client.all('permissionSetContents', query);
    for (const note of notes) {
      if (note.code === 'CONTENTS_UNKNOWN') for (const name of note.sets ?? []) this.#unknownSets.add(name);
      else if (!this.#notes.some((earlier) => saysAllOf(earlier, note))) this.#notes.push(note);
    }
    return { side: this, set, permissions: contents.filter(({ muted }) => !muted).map(({ permission }) => permission) };
  }

  /** Whether no source told this org if the set gives the permission. */
  async cannotTell(set: SetSummary, permission: string): Promise<boolean> {
    // An export has a column for each user permission, and one for each action on all things of another kind.
    const column = permission.startsWith('system:') ? permission : permission.replace(/:[^:]*/, '');
    let untold = this.#untold.get(column);
    if (!untold) {
      const { notes = [] } = await this.#client.permissionSets({ at: this.position, permission, limit: 1 });
      untold = new Set(notes.flatMap(({ code, sets = [] }) => (code === 'CONTENTS_UNKNOWN' ? sets : [])));
      this.#untold.set(column, untold);
    }
    const unknown = [set, ...set.members].map(({ name }) => name).filter((name) => untold.has(name));
    for (const name of unknown) this.#unknownSets.add(name);
    return unknown.length > 0;
  }

  /** What is not known of all that was read so far, each note under the org's name. */
  notes(): Note[] {
    const unknown = this.#unknownSets.size > 0 ? [unknownSetsNote([...this.#unknownSets])] : [];
    return [...this.#notes, ...unknown].map((note) => ({ ...note, message: `${this.org}: ${note.message}` }));
  }
}

function saysAllOf(earlier: Note, { code, from, to, kinds = [] }: Note): boolean {
  const isSameGap = earlier.code === code && earlier.from === from && earlier.to === to;
  return isSameGap && kinds.every((kind) => earlier.kinds?.includes(kind));
}

function fullKeyOf({ kind, name, namespace }: SetSummary): string {
  return keyOf(kind, withNamespace(name, namespace));
}
