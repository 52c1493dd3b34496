import { once } from 'node:events';
import { type Columns, inertCsv, inertLine, inertText, tableOf, toCsv } from '@permledger/client';
import type { Note } from '@permledger/domain/access';
import { emptyText } from './notes.ts';
import type { Format } from './settings.ts';
import { toTable } from './table.ts';

export interface Streams {
  readonly stdout: NodeJS.WriteStream;
  readonly stderr: NodeJS.WriteStream;
}

export interface List<Row> {
  readonly rows: readonly Row[];
  readonly columns: Columns<Row>;
  /** Printed instead of an empty table. */
  readonly empty: string;
}

const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = { terminal: 100, file: 5000 };
const CLEAR_LINE = '\r\u001b[2K';

/** Everything that the program prints. Answers go to stdout; notes and progress go to stderr. */
export class Output {
  readonly #streams: Streams;
  readonly #format: () => Format;
  readonly #onAnswer: ((answer: unknown) => void) | undefined;
  #nextProgressAt = performance.now() + PROGRESS_DELAY_MS;
  #progressShown = false;

  /** `onAnswer` sees each answer before it is printed. */
  constructor(streams: Streams, format: () => Format, onAnswer?: (answer: unknown) => void) {
    this.#onAnswer = onAnswer;
    this.#streams = streams;
    this.#format = format;
  }

  get format(): Format {
    return this.#format();
  }

  /** Prints the route's answer under --json, and otherwise calls `forPeople`. */
  answer(answer: unknown, forPeople: () => void): void {
    this.#onAnswer?.(answer);
    if (this.format === 'json') this.#print(`${inertText(JSON.stringify(answer, undefined, 2))}\n`);
    else forPeople();
  }

  /** One line of JSON, for answers that come as a stream. */
  jsonLine(value: unknown): void {
    this.line(JSON.stringify(value));
  }

  /** One line of the answer. Under --csv it is a note, so that stdout holds nothing but CSV. */
  line(text: string = ''): void {
    if (this.format === 'csv') this.note(text);
    else this.#print(`${inertLine(text)}\n`);
  }

  /** A whole file of our own, as it is. */
  text(text: string): void {
    this.#print(text);
  }

  /** A table, or CSV under --csv. */
  list<Row>({ rows, columns, empty }: List<Row>): void {
    if (this.format === 'csv') this.csv(tableOf(rows, columns));
    else if (rows.length === 0) this.line(empty);
    else this.#print(toTable(rows, columns));
  }

  /** `answer`, for an answer that people see as one list. */
  listAnswer<Row>(answer: { notes?: readonly Note[]; [field: string]: unknown }, list: List<Row>): void {
    this.answer(answer, () => {
      this.list({ ...list, empty: emptyText(answer, list.empty) });
      this.notes(answer);
    });
  }

  /** What a reader should know before relying on an answer, such as a likely typo. */
  notes({ notes = [] }: { notes?: readonly Note[] }): void {
    for (const note of notes) this.note(`note: ${note.message}`);
  }

  csv(rows: Parameters<typeof toCsv>[0]): void {
    this.#print(inertCsv(toCsv(rows)));
  }

  /** Writes bytes as they are, such as an export, and waits while the reader is behind. */
  async raw(data: string | Uint8Array): Promise<void> {
    this.clearProgress();
    if (!this.#streams.stdout.write(data)) await once(this.#streams.stdout, 'drain');
  }

  note(text: string): void {
    this.clearProgress();
    this.#streams.stderr.write(`${inertLine(text)}\n`);
  }

  /** Says how far long work has come. Call it as often as you like: quick work shows nothing, and a log gets few lines. */
  progress(text: string): void {
    const now = performance.now();
    if (now < this.#nextProgressAt) return;
    const { stderr } = this.#streams;
    this.#nextProgressAt = now + (stderr.isTTY ? PROGRESS_INTERVAL_MS.terminal : PROGRESS_INTERVAL_MS.file);
    if (!stderr.isTTY) return this.note(text);
    stderr.write(CLEAR_LINE + inertLine(text).slice(0, (stderr.columns || 80) - 1));
    this.#progressShown = true;
  }

  clearProgress(): void {
    if (this.#progressShown) this.#streams.stderr.write(CLEAR_LINE);
    this.#progressShown = false;
  }

  #print(text: string): void {
    this.clearProgress();
    this.#streams.stdout.write(text);
  }
}
