import type { SalesforceLink } from '../../org/records.ts';

/** A large org has a link for each of its field rows, and those name the same few sets and fields again and again. */
export interface SavedLinks {
  readonly salesforceIds: readonly string[];
  /** The ids and subjects, each once. */
  readonly texts: readonly string[];
}

/** For each link: the places of its id and its subject among the texts, counted from 1, and its position. */
const LINK_CELLS = 3;

export function saveLinks(links: ReadonlyMap<string, SalesforceLink>): { saved: SavedLinks; cells: Uint32Array } {
  const places = new Map<string, number>();
  function placeOf(text: string): number {
    let place = places.get(text);
    if (place === undefined) places.set(text, (place = places.size + 1));
    return place;
  }
  const cells = new Uint32Array(links.size * LINK_CELLS);
  let at = 0;
  for (const { id, subject, createdAt } of links.values()) {
    cells[at++] = placeOf(id);
    cells[at++] = subject === undefined ? 0 : placeOf(subject);
    cells[at++] = createdAt;
  }
  return { saved: { salesforceIds: [...links.keys()], texts: [...places.keys()] }, cells };
}

export function* loadLinks(
  links: Map<string, SalesforceLink>,
  { salesforceIds, texts }: SavedLinks,
  cells: Uint32Array,
): Generator<void> {
  let at = 0;
  const nextText = (): string | undefined => {
    const place = cells[at++] as number;
    return place === 0 ? undefined : texts[place - 1];
  };
  for (const salesforceId of salesforceIds) {
    links.set(salesforceId, {
      salesforceId,
      id: nextText() as string,
      subject: nextText(),
      createdAt: cells[at++] as number,
    });
    if (links.size % 1024 === 0) yield;
  }
}
