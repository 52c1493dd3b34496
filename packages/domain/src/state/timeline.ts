import type { History } from '../org/collections.ts';
import { lastAtMost, type Position, positionsIn, type Span } from '../time/moment.ts';
import type { UndoLog } from './undo-log.ts';

export class Timeline<Value> implements History<Value> {
  /** The latest value, kept beside the lists because most questions are about the present. */
  current: Value | undefined = undefined;
  changedAt: Position = 0;
  positions: Position[] = [];
  values: (Value | undefined)[] = [];

  get first(): Value | undefined {
    return this.values[0];
  }

  at(position: Position): Value | undefined {
    if (position >= this.changedAt) return this.current;
    const index = lastAtMost(this.positions, position);
    return index < 0 ? undefined : this.values[index];
  }

  since(position: Position): Position | undefined {
    return this.positions[lastAtMost(this.positions, position)];
  }

  lastKnown(position: Position = Infinity): Value | undefined {
    for (let index = lastAtMost(this.positions, position); index >= 0; index--) {
      if (this.values[index] !== undefined) return this.values[index];
    }
    return undefined;
  }

  steadySince(position: Position, aspect: (value: Value | undefined) => unknown): Position | undefined {
    let index = lastAtMost(this.positions, position);
    const wanted = aspect(this.values[index]);
    while (index > 0 && aspect(this.values[index - 1]) === wanted) index--;
    return this.positions[index];
  }

  changesIn(span: Span): Position[] {
    return positionsIn(this.positions, span);
  }

  load(positions: Position[], values: (Value | undefined)[]): void {
    this.positions = positions;
    this.values = values;
    this.current = values.at(-1);
    this.changedAt = positions.at(-1) ?? 0;
  }

  set(undoLog: UndoLog, position: Position, value: Value | undefined): void {
    if (this.positions.length === 0) {
      // Most never get a second value, and a push would make room for sixteen more.
      this.positions = [position];
      this.values = [value];
    } else {
      this.positions.push(position);
      this.values.push(value);
    }
    this.current = value;
    this.changedAt = position;
    undoLog.add(dropLast<Value>, this);
  }
}

function dropLast<Value>(timeline: Timeline<Value>): void {
  const { positions, values } = timeline;
  positions.pop();
  values.pop();
  timeline.load(positions, values);
}
