import type { Instant } from '@permledger/domain';

/** One row of Salesforce's Setup Audit Trail, from a file or from a query. */
export interface TrailRow {
  /** The SetupAuditTrail record's id. A download has none. */
  readonly id?: string | undefined;
  readonly time: Instant;
  /** The username under which the change was made. Salesforce leaves it empty for some of its own changes. */
  readonly user?: string | undefined;
  /** Under Login As, the username of the person who was really at the keyboard. */
  readonly delegate?: string | undefined;
  /** The sentence: `Display` in a query, `Action` in a download. */
  readonly text: string;
  /** Where messages say that the row is, such as `trail.csv:12`. */
  readonly place: string;
}

/** Every row that Salesforce wrote from one instant to another, both included. Rows are in the order of their times. */
export interface Trail {
  readonly from: Instant;
  readonly to: Instant;
  readonly rows: readonly TrailRow[];
}

/** The person who made the change. */
export function authorOf(row: TrailRow): string | undefined {
  return row.delegate ?? row.user;
}

/** Downloads have no ids, and a query may name the user by id, so rows are compared by their second and sentence. */
function keyOf({ time, text }: TrailRow): string {
  return `${Math.floor(time / 1000)} ${text}`;
}

/** The same sentence can stand twice in one second, so a row of `later` is a repeat only as often as `earlier` has it. */
function join(earlier: Trail, later: Trail): Trail {
  const seen = new Map<string, number>();
  for (const row of earlier.rows) {
    if (row.time + 1000 > later.from) seen.set(keyOf(row), (seen.get(keyOf(row)) ?? 0) + 1);
  }
  const added = later.rows.filter((row) => {
    const times = seen.get(keyOf(row)) ?? 0;
    if (times > 0) seen.set(keyOf(row), times - 1);
    return times === 0;
  });
  const rows = [...earlier.rows, ...added].sort((a, b) => a.time - b.time);
  return { from: earlier.from, to: Math.max(earlier.to, later.to), rows };
}

/** Joins the trails that overlap, keeping each row once. What is left has gaps between, and is in order. */
export function mergeTrails(trails: readonly Trail[]): Trail[] {
  const merged: Trail[] = [];
  for (const trail of trails.toSorted((a, b) => a.from - b.from || b.to - a.to)) {
    const last = merged.at(-1);
    if (last && trail.from <= last.to) merged[merged.length - 1] = join(last, trail);
    else merged.push(trail);
  }
  return merged;
}
