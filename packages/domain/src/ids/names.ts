import { distance } from 'fastest-levenshtein';

/** The form in which names are compared: they ignore case, and how an accent was typed. */
export function foldName(name: string): string {
  return name.toLowerCase().normalize('NFC');
}

/** An order that is the same on every machine, unlike a locale's. */
export function compareNames(a: string, b: string): number {
  const left = a.toLowerCase();
  const right = b.toLowerCase();
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Salesforce's rule: a letter first, then letters, digits and single underscores, none of them last. */
export function isApiName(name: string): boolean {
  return /^[A-Za-z](?:_?[A-Za-z0-9])*$/.test(name);
}

/** The known name with the fewest edits from this one. `within` leaves out what is too far off to be a typo. */
export function nearestName(name: string, known: Iterable<string>, within = Infinity): string | undefined {
  const wanted = name.toLowerCase();
  let nearest: string | undefined;
  let fewest = within + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) >= fewest) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < fewest) [nearest, fewest] = [candidate, edits];
  }
  return nearest;
}
