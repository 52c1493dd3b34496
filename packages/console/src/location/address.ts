/**
 * What the console shows: a view and its parameters. It lives in the URL's fragment, so that a finding can be shared
 * as a link, and so that the names in it never reach a server's or a proxy's log.
 */
export interface Address {
  readonly view: string;
  readonly params: ReadonlyMap<string, string>;
}

/** Changes to parameters. An empty or undefined value removes one. */
export type Params = Readonly<Record<string, string | undefined>>;

/** The time control's parameters, which follow the reader from view to view. */
const CARRIED = new Set(['at', 'tz', 'zoom']);

export function parseAddress(fragment: string): Address {
  const text = fragment.replace(/^#?\/?/, '');
  const mark = text.indexOf('?');
  if (mark < 0) return { view: text, params: new Map() };
  return { view: text.slice(0, mark), params: new Map(new URLSearchParams(text.slice(mark + 1))) };
}

export function formatAddress({ view, params }: Address): string {
  // These characters are legal in a fragment, and leaving them be keeps usernames and permissions readable.
  const query = new URLSearchParams([...params]).toString().replace(/%3A|%40|%2F/g, decodeURIComponent);
  return query === '' ? `#/${view}` : `#/${view}?${query}`;
}

export function withParams(address: Address, changes: Params): Address {
  const params = new Map(address.params);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined || value === '') params.delete(name);
    else params.set(name, value);
  }
  return { view: address.view, params };
}

/** Another view at the same moment. */
export function toView(address: Address, view: string, params: Params = {}): Address {
  return withParams({ view, params: new Map([...address.params].filter(([name]) => CARRIED.has(name))) }, params);
}
