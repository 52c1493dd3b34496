import type { Draft } from '../commands/draft.ts';
import type { Command, CommandResult } from '../commands/schema.ts';
import { LedgerError } from '../errors/ledger-error.ts';
import type { SetKind } from '../features/permission-sets/details.ts';
import type { History, Link, Links, Named, Records } from '../org/collections.ts';
import type { PermissionSet } from '../org/records.ts';
import type { Position } from '../time/moment.ts';

/** Stops a revert: the event at `position` has changed what the commit left. */
export class RevertConflict extends Error {
  readonly position: Position;

  constructor(position: Position) {
    super(`Event ${position} conflicts with the revert`);
    this.position = position;
  }
}

/** One revert in progress. Events are undone last first, so each finds things as it left them, or is blocked. */
export class Reversal {
  readonly draft: Draft;
  /** The first and last positions of the commit. */
  readonly start: Position;
  readonly end: Position;
  /** The head of the log before the revert. */
  readonly head: Position;
  /** A deleted record comes back under a new id. */
  readonly #successors = new Map<string, string>();

  /** Decides a command under the actor's rights. `deciderFor` says when its rules are waived. */
  readonly run: (command: Command) => CommandResult;

  constructor(draft: Draft, start: Position, end: Position, run: (command: Command) => CommandResult) {
    this.draft = draft;
    this.run = run;
    this.start = start;
    this.end = end;
    this.head = draft.state.position;
  }

  broughtBack(id: string, newId: string | undefined): void {
    if (newId !== undefined) this.#successors.set(id, newId);
  }

  currentId(id: string): string {
    return this.#successors.get(id) ?? id;
  }

  /** The record as the event knew it, whether or not it is still there. */
  original<Record extends Named>(registry: Records<Record>, id: string): Record {
    const record = registry.byId(id);
    if (!record) throw new LedgerError('CHAIN_BROKEN', `The commit refers to ${id}, which does not exist.`);
    return record;
  }

  /** The record as it is now. One that a later revert brought back is found by its name. */
  living<Record extends Named>(registry: Records<Record>, id: string): Record {
    const record = this.original(registry, this.currentId(id));
    if (record.details.current) return record;
    const successor = registry.find(record.details.lastKnown()?.name ?? id);
    if (!successor) throw new RevertConflict(record.details.changedAt);
    return successor;
  }

  livingSet({ setId, setKind }: { setId: string; setKind: SetKind }): PermissionSet {
    return this.living(this.draft.state.sets[setKind], setId);
  }

  /** Blocks unless one aspect of a history is now as expected. A later change that was itself undone is no conflict. */
  expect<Value>(history: History<Value>, aspect: (value: Value | undefined) => unknown, expected: unknown): void {
    const text = (value: Value | undefined): string => JSON.stringify(aspect(value) ?? null);
    if (text(history.current) !== JSON.stringify(expected ?? null)) {
      throw new RevertConflict(history.steadySince(this.head, text) ?? this.head);
    }
  }

  /** What an update's fields were before it, null for those it added; blocked if one has changed again. */
  earlierDetails<Record extends Named, Changes extends object>(
    registry: Records<Record>,
    id: string,
    changes: Changes,
    position: Position,
  ): Changes {
    const { details } = this.living(registry, id);
    const field = (all: object | undefined, key: string): unknown => new Map(Object.entries(all ?? {})).get(key);
    const before = this.original(registry, id).details.at(position - 1);
    const earlier = Object.entries(changes).map(([key, value]) => {
      this.expect(details, (all) => field(all, key), value);
      return [key, field(before, key) ?? null];
    });
    return Object.fromEntries(earlier) as Changes;
  }

  /** Blocks if anything made after the commit still stands among these. */
  expectNone(links: Links<Link>): void {
    const later = links.current.find(({ createdAt }) => createdAt > this.end);
    if (later) throw new RevertConflict(later.createdAt);
  }

  /** Blocks if a record of that name has been made since. */
  expectNameFree(registry: Records<Named>, name: string): void {
    const other = registry.find(name);
    if (other) throw new RevertConflict(other.details.steadySince(this.head, (details) => details?.name) ?? this.head);
  }
}
