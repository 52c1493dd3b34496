import type { Moment } from '@permledger/domain';
import { decodeCursor, encodeCursor, type Page, type Paging } from '@permledger/http';
import { inSlices } from '@permledger/scheduler';

/**
 * A page of a list that is too costly to work out whole, such as a diff over every user. It works out pieces only until
 * the page is full, and lets checks through meanwhile. The pieces must be the same whenever that moment is asked about.
 */
export async function pageOfChunks<Piece, Item>(
  pieces: readonly Piece[],
  itemsOf: (piece: Piece) => readonly Item[],
  paging: Paging,
  moment: Moment,
): Promise<Page<Item>> {
  const { after: first = 0, skip = 0 } = decodeCursor(paging) ?? {};
  const items: Item[] = [];
  let cursor: string | undefined;

  function* untilFull(): Generator<number> {
    for (let index = first; index < pieces.length && cursor === undefined; index++) yield index;
  }
  await inSlices(untilFull(), (index) => {
    const found = itemsOf(pieces[index] as Piece);
    const start = index === first ? skip : 0;
    const end = start + paging.limit - items.length;
    items.push(...found.slice(start, end));
    if (end < found.length) cursor = encodeCursor(paging, { moment, after: index, skip: end });
  });
  return { items, cursor };
}

/** For `itemsOf`: a piece that fills many pages is then worked out once. */
export function keepingLast<Piece, Result>(work: (piece: Piece) => Result): (piece: Piece) => Result {
  let last: { piece: Piece; result: Result } | undefined;
  return (piece) => (last && last.piece === piece ? last : (last = { piece, result: work(piece) })).result;
}
