import type { Instant, Moment, Position } from './moment.ts';

/** Where each whole commit ends and when it was made: the map between positions and instants. */
export interface Commits {
  /** The last position of the last whole commit. Reads never go past it, so none sees a commit in part. */
  readonly head: Position;
  readonly headTime: Instant;
  /** Now, as `presentOf` gives it. */
  present(clock: Instant): Moment;
  /** The state just after the commit that holds the position, at that commit's time. */
  atPosition(position: Position): Moment;
  /** The state after the last commit made up to that instant. */
  atInstant(instant: Instant): Moment;
  /** The first position of the commit that holds this one. */
  startOf(position: Position): Position;
  /** The last position of the commit that holds this one, which must lie between 1 and the head. */
  endOf(position: Position): Position;
  /** How many commits have ended up to this position. */
  countUpTo(position: Position): number;
}
