import type { SetKind } from '../features/permission-sets/details.ts';
import { SET_NOUN } from '../org/lookup.ts';

/** "a, b and c", or with many, "a, b, c and 12 more". */
export function listed(items: readonly string[], most = 4): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? 'nothing');
}

export function setInWords({ setKind, setName }: { setKind: SetKind; setName: string }): string {
  return `${SET_NOUN[setKind]} ${setName}`;
}

export function changesInWords(subject: string, changes: object): string {
  const fields = Object.entries(changes).map(([field, value]) =>
    value === null ? `${field} cleared` : `${field} is now ${JSON.stringify(value)}`,
  );
  return `Changed ${subject}: ${listed(fields)}`;
}
