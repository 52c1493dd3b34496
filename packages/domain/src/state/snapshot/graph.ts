import type { Link, Named } from '../../org/collections.ts';
import type { Assignment } from '../../org/records.ts';
import { ArchivedAssignment } from '../archive/archived-assignment.ts';
import { LoadedAssignment } from '../assignments.ts';
import { LinkList } from '../link-list.ts';
import { Registry, type RegistryContents } from '../registry.ts';
import { Timeline } from '../timeline.ts';

// Turns any graph of plain data and of the state's collections into JSON and back, so that a new detail or slice needs
// no code of its own. A value that JSON lacks is an array that starts with one of these tags. Objects are numbered in
// the order in which they are first met, which keeps their identity.

const UNDEFINED = 0;
const NOT_FINITE = 1;
const REFERENCE = 2;
const ASSIGNMENT = 3;
const OBJECT = 4;
const ARRAY = 5;
const MAP = 6;
const SET = 7;
const TIMELINE = 8;
const LINKS = 9;
const RECORDS = 10;

export type Encoded = string | number | boolean | null | Encoded[];

/** The keys of plain objects, which are stored once for all that have the same. */
export type Shapes = (readonly string[])[];

export class GraphWriter {
  readonly shapes: Shapes = [];
  readonly #shapeNumbers = new Map<string, number>();
  /** By the first key, the number of the shape that was last met. */
  readonly #lastShapes = new Map<string | undefined, number>();
  readonly #numbers = new Map<object, number>();

  /** The reader makes the `known` objects itself, and must list them in the same order. */
  constructor(known: readonly object[]) {
    for (const object of known) this.#numbers.set(object, this.#numbers.size);
  }

  write(value: unknown): Encoded {
    if (value === undefined) return [UNDEFINED];
    if (typeof value === 'number') return Number.isFinite(value) ? value : [NOT_FINITE, String(value)];
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (typeof value !== 'object') throw new TypeError(`An org's state cannot hold a ${typeof value}.`);
    if (value instanceof LoadedAssignment || value instanceof ArchivedAssignment) return [ASSIGNMENT, value.id];
    const number = this.#numbers.get(value);
    if (number !== undefined) return [REFERENCE, number];
    this.#numbers.set(value, this.#numbers.size);
    return this.writeContents(value);
  }

  /** For a known collection, which the reader then fills. */
  writeContents(value: object): Encoded[] {
    if (value instanceof Timeline) return this.#list([TIMELINE, value.positions.slice()], value.values);
    if (value instanceof LinkList) return this.#list([LINKS], value.all);
    if (value instanceof Map) {
      const encoded: Encoded[] = [MAP];
      for (const [key, item] of value) encoded.push(this.write(key), this.write(item));
      return encoded;
    }
    if (Array.isArray(value)) return this.#list([ARRAY], value);
    if (value instanceof Set) return this.#list([SET], value);
    if (value instanceof Registry) return [RECORDS, this.write(value.contents())];
    if (Object.getPrototypeOf(value) === Object.prototype) {
      return this.#list([OBJECT, this.#shapeOf(Object.keys(value))], Object.values(value));
    }
    throw new TypeError(`An org's state cannot hold a ${value.constructor?.name}.`);
  }

  #list(encoded: Encoded[], items: Iterable<unknown>): Encoded[] {
    for (const item of items) encoded.push(this.write(item));
    return encoded;
  }

  #shapeOf(keys: string[]): number {
    // Users come one after another, and each has objects of the same few shapes.
    const last = this.#lastShapes.get(keys[0]) ?? -1;
    const lastKeys = this.shapes[last];
    if (lastKeys?.length === keys.length && keys.every((key, nth) => key === lastKeys[nth])) return last;
    const name = JSON.stringify(keys);
    let number = this.#shapeNumbers.get(name);
    if (number === undefined) this.#shapeNumbers.set(name, (number = this.shapes.push(keys) - 1));
    this.#lastShapes.set(keys[0], number);
    return number;
  }
}

export interface GraphContext {
  newRecords(): Registry<Named>;
  readonly assignments: { get(id: string): Assignment | undefined };
}

export class GraphReader {
  readonly #objects: object[];
  readonly #shapes: Shapes;
  readonly #context: GraphContext;

  constructor(known: readonly object[], shapes: Shapes, context: GraphContext) {
    this.#objects = [...known];
    this.#shapes = shapes;
    this.#context = context;
  }

  read(encoded: Encoded | undefined): unknown {
    if (!Array.isArray(encoded)) return encoded;
    const tag = encoded[0];
    if (tag === REFERENCE) return this.#objects[encoded[1] as number];
    if (tag === UNDEFINED) return undefined;
    if (tag === NOT_FINITE) return Number(encoded[1]);
    if (tag === ASSIGNMENT) return this.#context.assignments.get(encoded[1] as string);
    const object = this.#make(tag as number);
    this.#objects.push(object);
    this.readContents(object, encoded);
    return object;
  }

  readContents(object: object, encoded: Encoded[]): void {
    switch (encoded[0]) {
      case OBJECT:
        return this.#readFields(object as Record<string, unknown>, encoded);
      case TIMELINE:
        return (object as Timeline<unknown>).load(encoded[1] as number[], this.#list(encoded, 2));
      case MAP:
        for (let at = 1; at < encoded.length; at += 2) {
          (object as Map<unknown, unknown>).set(this.read(encoded[at]), this.read(encoded[at + 1]));
        }
        return;
      case LINKS:
        for (const link of this.#list(encoded, 1)) (object as LinkList<Link>).all.push(link as Link);
        return;
      case ARRAY:
        for (const item of this.#list(encoded, 1)) (object as unknown[]).push(item);
        return;
      case SET:
        for (const item of this.#list(encoded, 1)) (object as Set<unknown>).add(item);
        return;
      default:
        return (object as Registry<Named>).load(this.read(encoded[1]) as RegistryContents<Named>);
    }
  }

  #make(tag: number): object {
    if (tag === OBJECT) return {};
    if (tag === TIMELINE) return new Timeline();
    if (tag === MAP) return new Map();
    if (tag === LINKS) return new LinkList();
    if (tag === ARRAY) return [];
    return tag === SET ? new Set() : this.#context.newRecords();
  }

  #list(encoded: Encoded[], from: number): unknown[] {
    return encoded.slice(from).map((item) => this.read(item));
  }

  #readFields(object: Record<string, unknown>, encoded: Encoded[]): void {
    const keys = this.#shapes[encoded[1] as number] as readonly string[];
    for (let nth = 0; nth < keys.length; nth++) {
      const key = keys[nth] as string;
      const value = this.read(encoded[nth + 2]);
      // Assigning to this key would set the prototype.
      if (key === '__proto__') Object.defineProperty(object, key, { value, enumerable: true, writable: true });
      else object[key] = value;
    }
  }
}
