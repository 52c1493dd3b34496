import { formatPermission, parsePermission } from '@permledger/domain';
import type { RowElement } from './elements.ts';

/** An object, a field or anything else that a row gives access to. */
export interface RowSubject {
  readonly name: string;
  /** The name in lower case. */
  readonly key: string;
  /** In the order of its element's `actions`. */
  readonly permissions: readonly string[];
}

/** For each element. A large org has about so many fields. */
const MOST_REMEMBERED = 100_000;

const remembered = new Map<RowElement, Map<string, RowSubject>>();

/**
 * Throws if the name is malformed. Every set names the same subjects, so each is checked once, and its texts are
 * shared by all the rows that name it.
 */
export function subjectOf(element: RowElement, given: string): RowSubject {
  let subjects = remembered.get(element);
  if (!subjects || subjects.size > MOST_REMEMBERED) remembered.set(element, (subjects = new Map()));
  const known = subjects.get(given);
  if (known) return known;

  // A string that was cut out of a file's text would keep all of that text in memory.
  const name = JSON.parse(JSON.stringify(given)) as string;
  const permissions = element.actions.map((action) => formatPermission({ kind: element.kind, name, action }));
  parsePermission(permissions[0] ?? '');
  const subject = { name, key: name.toLowerCase(), permissions };
  subjects.set(name, subject);
  return subject;
}
