import { Header } from './cells.ts';

export type SalesforceRecord = Readonly<Record<string, unknown>>;

export interface FlatRow {
  readonly header: Header;
  readonly cells: readonly string[];
}

/** SOQL follows a relationship five levels up at most. */
const DEPTH = 6;

export function isRecord(value: unknown): value is SalesforceRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Lays records out as rows, with headings such as `Parent.Profile.Name`. The result of a child query stays JSON, in one cell. */
export class RecordFlattener {
  readonly #headers = new Map<string, Header>();
  #last: Header | undefined;

  /** `known` are further cells, such as those that a child row takes from its parent. */
  flatten(record: SalesforceRecord, known: readonly (readonly [heading: string, cell: string])[] = []): FlatRow {
    const headings = known.map(([heading]) => heading);
    const cells = known.map(([, cell]) => cell);

    function add(prefix: string, fields: SalesforceRecord, depth: number): void {
      for (const name of Object.keys(fields)) {
        const value = fields[name];
        if (name === 'attributes' || value === undefined) continue;
        if (isRecord(value) && !('records' in value) && depth < DEPTH) add(`${prefix}${name}.`, value, depth + 1);
        else {
          headings.push(prefix + name);
          cells.push(value === null ? '' : typeof value === 'string' ? value : JSON.stringify(value));
        }
      }
    }

    add('', record, 0);
    return { header: this.#headerOf(headings), cells };
  }

  #headerOf(headings: string[]): Header {
    const last = this.#last;
    if (last?.headings.length === headings.length && headings.every((each, at) => each === last.headings[at]))
      return last;
    const key = headings.join('\n');
    const header = this.#headers.get(key) ?? new Header(headings);
    this.#headers.set(key, header);
    return (this.#last = header);
  }
}
