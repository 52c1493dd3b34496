// A browser restores only the window's scroll position on Back. The console scrolls in boxes of its own, so it keeps
// their positions itself, for each entry of the browser's history.

const readers = new Map<string, () => number>();
const positionsByEntry = new Map<string, ReadonlyMap<string, number>>();
let entry = identifyEntry();

function identifyEntry(): string {
  if (typeof history.state === 'string') return history.state;
  const id = String(Math.random());
  history.replaceState(id, '');
  return id;
}

export function currentEntry(): string {
  return entry;
}

/** Call it when the browser has moved to another entry, while the page still shows the last one. */
export function switchEntry(): void {
  positionsByEntry.set(entry, new Map([...readers].map(([name, read]) => [name, read()])));
  entry = identifyEntry();
}

/** Has a box's position saved whenever an entry is left. Returns the function that stops it. */
export function trackScroll(name: string, read: () => number): () => void {
  readers.set(name, read);
  return () => void readers.delete(name);
}

/** Where a box stood when the current entry was last left. */
export function savedScroll(name: string): number | undefined {
  return positionsByEntry.get(entry)?.get(name);
}
