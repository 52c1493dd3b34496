import type { Columns } from '@permledger/client';
import type { Position } from '@permledger/domain';
import { positionsOf } from '../../history/by-type.ts';
import { type Citations, eventsAt } from '../citations.ts';
import type { Scope } from '../scope.ts';

interface Input {
  readonly time: string;
  readonly source: string;
  readonly position: Position;
  readonly name?: string;
  readonly rows?: number;
  readonly sha256?: string;
}

export const SOURCE_COLUMNS: Columns<Input> = {
  time: (input) => input.time,
  source: (input) => input.source,
  input: (input) => input.name,
  rows: (input) => input.rows,
  sha256: (input) => input.sha256,
  event: (input) => input.position,
};

/** The inputs of the period's snapshots and of the nearest on each side, so that their rows can be matched to the source. */
export async function* sources({ view, period: { from, to } }: Scope, cited: Citations): AsyncGenerator<Input> {
  const positions = [
    ...positionsOf(view, ['OrgObserved'], { before: from.position + 1, order: 'desc', limit: 1 }),
    ...positionsOf(view, ['OrgObserved'], { after: from.position, before: to.position + 1 }),
    ...positionsOf(view, ['OrgObserved'], { after: to.position, limit: 1 }),
  ];
  for await (const event of eventsAt(view, positions)) {
    if (event.type !== 'OrgObserved') continue;
    const { time, position, data } = event;
    cited.cite(position);
    for (const input of data.inputs.length > 0 ? data.inputs : [{}]) {
      yield { time, position, source: data.source, ...input };
    }
    if (data.moreInputs) {
      yield {
        time,
        position,
        source: data.source,
        name: `(${data.moreInputs} more inputs, which the ledger did not record)`,
      };
    }
  }
}
