import { unknownObject } from '../errors.ts';
import type { SObject } from './declare.ts';

/** Who is asking, with the user permissions that they hold now, whatever moment they ask about. */
export interface Reader {
  readonly userId: string;
  readonly rights: readonly string[];
}

export function readsEveryRecord(reader: Reader, object: SObject): boolean {
  return object.readers.length === 0 || object.readers.some((right) => reader.rights.includes(right));
}

export function mayRead(reader: Reader, object: SObject): boolean {
  return object.showsOwnRecord === true || readsEveryRecord(reader, object);
}

/**
 * Enforces Salesforce's Special Access Rules: to a reader without the right, the object does not exist. Call it for
 * every object that a request reaches.
 */
export function requireReader(reader: Reader, object: SObject): void {
  if (mayRead(reader, object)) return;
  const what = object.pathOnly ? 'a licence' : object.name;
  throw unknownObject(object.name, `Reading ${what} needs ${object.readers.join(' or ')}.`);
}
