import { decideCommand } from '../../commands/decide.ts';
import type { Draft } from '../../commands/draft.ts';
import type { Command, CommandResult } from '../../commands/schemas/index.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import type { Named } from '../../state/records.ts';
import type { Registry } from '../../state/registry.ts';
import type { Timeline } from '../../state/timeline.ts';
import type { Position } from '../../time/moment.ts';

/** Stops a revert: the event at `position` has changed what the commit left. */
export class InTheWay extends Error {
  readonly position: Position;

  constructor(position: Position) {
    super(`Event ${position} is in the way`);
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

  constructor(draft: Draft, start: Position, end: Position) {
    this.draft = draft;
    this.start = start;
    this.end = end;
    this.head = draft.state.position;
  }

  run(command: Command): CommandResult {
    return decideCommand(this.draft, command);
  }

  broughtBack(id: string, newId: string | undefined): void {
    if (newId !== undefined) this.#successors.set(id, newId);
  }

  currentId(id: string): string {
    return this.#successors.get(id) ?? id;
  }

  /** The record as the event knew it, whether or not it is still there. */
  original<Record extends Named>(registry: Registry<Record>, id: string): Record {
    const record = registry.byId(id);
    if (!record) throw new LedgerError('CHAIN_BROKEN', `The commit refers to ${id}, which does not exist.`);
    return record;
  }

  /** The record as it is now. One that a later revert brought back is found by its name. */
  living<Record extends Named>(registry: Registry<Record>, id: string): Record {
    const record = this.original(registry, this.currentId(id));
    if (record.details.current) return record;
    const successor = registry.find(record.details.lastKnown()?.name ?? id);
    if (!successor) throw new InTheWay(record.details.changedAt);
    return successor;
  }

  /** Blocks unless one aspect of a timeline is now as expected. A later change that was itself undone is no obstacle. */
  expect<Value>(timeline: Timeline<Value>, aspect: (value: Value | undefined) => unknown, expected: unknown): void {
    const text = (value: Value | undefined): string => JSON.stringify(aspect(value) ?? null);
    if (text(timeline.current) !== JSON.stringify(expected ?? null)) {
      throw new InTheWay(timeline.steadySince(this.head, text) ?? this.head);
    }
  }

  /** What an update's fields were before it, null for those it added; blocked if one has changed again. */
  earlierDetails<Record extends Named, Changes extends object>(
    registry: Registry<Record>,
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
  expectNone(links: readonly { createdAt: Position; endedAt: Position | undefined }[]): void {
    const later = links.find(({ createdAt, endedAt }) => endedAt === undefined && createdAt > this.end);
    if (later) throw new InTheWay(later.createdAt);
  }

  /** Blocks if a record of that name has been made since. */
  expectNameFree(registry: Registry<Named>, name: string): void {
    const other = registry.find(name);
    if (other) throw new InTheWay(other.details.steadySince(this.head, (details) => details?.name) ?? this.head);
  }
}
