import { LIMITS, normalizeId, quoted } from '@permledger/domain';
import { BadCell } from './bad-cell.ts';

/**
 * `PARENT.PROFILE.NAME`, `Parent.Profile.Name` and `Parent Profile Name` are one column. A report puts the record's
 * type in front, as in `Permission Set: Permission Set Name`, which is dropped where it only repeats itself.
 */
export function columnKey(heading: string): string {
  const key = heading.replace(/[\s._↑↓-]/g, '').toLowerCase();
  const colon = key.indexOf(':');
  if (colon < 0) return key;
  const [type, field] = [key.slice(0, colon), key.slice(colon + 1)];
  return field.startsWith(type) || type === 'permissionsetassignment' ? columnKey(field) : columnKey(type + field);
}

/** Columns that stand for a whole related record. Some tools put it there as JSON, and others a placeholder. */
const RELATIONSHIPS = [
  'parent',
  'assignee',
  'user',
  'manager',
  'permissionset',
  'permissionsetgroup',
  'permissionsetlicense',
  'profile',
  'license',
];
/** Such as `[Profile]` and `[object Object]`. It says that there is a record, and nothing about it. */
const PLACEHOLDER = /^\[(object Object|[A-Za-z]+)\]$/;
const FREE_TEXT = /(name|label|description|alias|title|department)$/;
const NULLS: ReadonlySet<string> = new Set(['', 'null', 'NULL', '#N/A', '-']);
const LONGEST_NULL = Math.max(...Array.from(NULLS, ({ length }) => length));
const PRINTABLE_ASCII = /^[ -~]*$/;
const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ...['true', '1', 'yes', 'y'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'n'].map((word) => [word, false] as const),
]);

export class Header {
  readonly headings: readonly string[];
  readonly #columns = new Map<string, number[]>();
  readonly relationships: readonly string[];

  constructor(headings: readonly string[]) {
    this.headings = headings;
    for (const [index, key] of headings.map(columnKey).entries()) {
      if (!this.#columns.get(key)?.push(index)) this.#columns.set(key, [index]);
    }
    this.relationships = RELATIONSHIPS.filter((key) => this.has(key));
  }

  get keys(): string[] {
    return [...this.#columns.keys()];
  }

  has(...keys: string[]): boolean {
    return keys.some((key) => this.#columns.has(key));
  }

  columnsOf(key: string): readonly number[] | undefined {
    return this.#columns.get(key);
  }
}

function flatten(key: string, value: unknown, into: Map<string, string>, depth = 0): void {
  if (typeof value !== 'object' || value === null) into.set(key, value === null ? '' : `${value as string}`);
  else if (depth < 3) {
    into.set(key, '');
    for (const [name, inner] of Object.entries(value)) flatten(key + columnKey(name), inner, into, depth + 1);
  }
}

/** One row, by column key. Each reader gives undefined for a column that the file lacks, and null for an empty cell. */
export class Cells {
  readonly header: Header;
  readonly #cells: readonly string[];
  #related: Map<string, string> | undefined;

  constructor(header: Header, cells: readonly string[]) {
    const width = header.headings.length;
    if (cells.length < width || (cells.length > width && cells.slice(width).some(Boolean))) {
      throw new BadCell(`it has ${cells.length} cells, and the header has ${width}`);
    }
    this.header = header;
    this.#cells = cells;
    for (const key of header.relationships) {
      const json = this.#raw(key);
      if (!json?.startsWith('{')) continue;
      try {
        flatten(key, JSON.parse(json), (this.#related ??= new Map()));
      } catch {
        throw new BadCell(`${this.#heading(key)} holds malformed JSON`);
      }
    }
  }

  /** Free text, in which "Null" may be a name. */
  text(key: string, limit: number = LIMITS.descriptionLength): string | null | undefined {
    const text = this.#raw(key);
    if (text !== undefined && text.length > limit) {
      throw new BadCell(`${this.#heading(key)} has over ${limit} characters`);
    }
    return text === '' || text === '#N/A' ? null : text;
  }

  /** Text on one line, from the first of these columns that has any. */
  name(...keys: string[]): string | null | undefined {
    let found: null | undefined;
    for (const key of keys) {
      const text = this.text(key, LIMITS.nameLength);
      if (text === undefined) continue;
      if (text === null || (text.length <= LONGEST_NULL && NULLS.has(text))) found = null;
      else if (PRINTABLE_ASCII.test(text)) return text;
      else if (/\p{Cc}/u.test(text)) throw new BadCell(`${this.#heading(key)} ${quoted(text)} has control characters`);
      else return text.replaceAll('\u00a0', ' ');
    }
    return found;
  }

  flag(...keys: string[]): boolean | null | undefined {
    // Salesforce's own spelling fills hundreds of columns in each row of a set.
    const plain = this.#raw(keys[0] ?? '');
    if (plain === 'true' || plain === 'false') return plain === 'true';
    const text = this.name(...keys);
    if (text === null || text === undefined) return text;
    const flag = BOOLEANS.get(text.toLowerCase());
    if (flag === undefined) throw new BadCell(`${this.#heading(...keys)} must be true or false, not ${quoted(text)}`);
    return flag;
  }

  /** In its 18-character form. It must start with one of the prefixes, which name the kind of record. */
  id(key: string, ...prefixes: string[]): string | undefined {
    const id = normalizeId(this.#raw(key) ?? '');
    if (id !== undefined && prefixes.some((prefix) => id.startsWith(prefix))) return id;
    const text = this.name(key);
    if (!text) return undefined;
    const rule = id
      ? `should start with ${prefixes.join(' or ')}`
      : 'is not a Salesforce id, or its letter case was changed';
    throw new BadCell(`${this.#heading(key)} ${quoted(text)} ${rule}`);
  }

  /** A text that is the same for two rows exactly if they agree in these columns. */
  signature(columns: readonly number[]): string {
    if (columns.length === 1) return this.#cells[columns[0] as number] as string;
    let text = '';
    for (const column of columns) text += `${this.#cells[column]}\0`;
    return text;
  }

  #raw(key: string): string | undefined {
    const related = this.#related?.get(key);
    if (related !== undefined) return related;
    const columns = this.header.columnsOf(key);
    if (!columns) return undefined;
    let found: string | undefined;
    for (const column of columns) {
      const text = this.#cells[column]?.trim() ?? '';
      if (found && text && found !== text) throw new BadCell(`two columns are ${this.#heading(key)}, and they differ`);
      found ||= text;
    }
    return found?.startsWith('[') && !FREE_TEXT.test(key) && PLACEHOLDER.test(found) ? undefined : found;
  }

  #heading(...keys: string[]): string {
    const [column = -1] = keys.flatMap((key) => this.header.columnsOf(key) ?? []);
    return this.header.headings[column]?.slice(0, 80) ?? keys.join(' or ');
  }
}
