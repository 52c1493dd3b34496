import type { History } from '../../org/collections.ts';
import type { Assignment, PermissionSet, User } from '../../org/records.ts';
import type { Instant, Position } from '../../time/moment.ts';
import type { Archive } from './archive.ts';
import { HOLDING, type SegmentTables } from './segment-tables.ts';
import { readTerms, usualIdAt } from './terms.ts';

type Ending = ReturnType<typeof readTerms> & { readonly endedAt: Position };

/** An assignment that ended before the horizon. The segment in which it ended has the rest, which is read on first use. */
export class ArchivedAssignment implements Assignment {
  readonly createdAt: Position;
  readonly user: User;
  readonly set: PermissionSet;
  readonly #archive: Archive;
  readonly #foundIn: SegmentTables;
  #ending: Ending | undefined;

  constructor(archive: Archive, foundIn: SegmentTables, createdAt: Position, user: User, set: PermissionSet) {
    this.createdAt = createdAt;
    this.user = user;
    this.set = set;
    this.#archive = archive;
    this.#foundIn = foundIn;
  }

  get id(): string {
    return (this.#read().id ??= usualIdAt(this.createdAt));
  }

  get endedAt(): Position {
    return this.#read().endedAt;
  }

  get startsAt(): Instant | undefined {
    return this.#read().startsAt;
  }

  get expiry(): History<Instant> | undefined {
    return this.#read().expiry;
  }

  #read(): Ending {
    for (let segment = this.#foundIn; this.#ending === undefined;) {
      const { cells } = segment.holdings;
      const row = segment.assignmentRow(this.user.index, this.createdAt);
      const endedAt = cells.at(row + HOLDING.to);
      if (endedAt !== 0) {
        const { id, startsAt, expiry } = readTerms(
          segment.terms,
          segment.termsPointer(this.user.index, this.createdAt),
        );
        this.#ending = { id, startsAt, expiry, endedAt };
      } else if (segment.through < this.#archive.horizon) segment = this.#archive.at(segment.through + 1);
      else
        throw new RangeError(`The assignment made at ${this.createdAt} is neither in memory nor ended in a segment.`);
    }
    return this.#ending;
  }
}
