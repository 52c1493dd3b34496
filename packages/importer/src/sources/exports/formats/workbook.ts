import { posix } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { DAY, LedgerError, LIMITS, messageOf } from '@permledger/domain';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { checkSize } from '../../../files/disk.ts';
import { fileError } from '../../../files/file-error.ts';
import { LINES_SEARCHED, type Sheet, withoutEmptyEnd } from './sheet.ts';

type Attributes = Record<string, string | undefined>;
type NumberStyle = 'date' | 'time' | undefined;

interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds directly, if it has no children. */
  close?(name: string, text: string): void;
  isDone?(): boolean;
}

const CHUNK_BYTES = 64 * 1024;
const COLUMNS = 16_384;

/** The styles that Excel does not spell out, by number. */
function builtInStyle(id: number): NumberStyle {
  if (id === 22) return 'time';
  return (id >= 14 && id <= 17) || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58) ? 'date' : undefined;
}

function styleOfFormat(code: string): NumberStyle {
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
  return /[dy]/i.test(letters) ? (/h/i.test(letters) ? 'time' : 'date') : undefined;
}

/** `AB12` is in column 27, counted from 0. */
function columnOf(cell: string): number {
  let column = 0;
  for (const letter of /^[A-Z]{1,3}/.exec(cell)?.[0] ?? '') column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** An .xlsx file. Its sheets are read as a stream, so that a large one never becomes a tree in memory. */
class Workbook {
  readonly #file: string;
  readonly #bytes: Buffer;
  readonly #strings: string[] = [];
  readonly #styles: NumberStyle[] = [];
  #epoch = Date.UTC(1899, 11, 30);

  constructor(file: string, bytes: Buffer) {
    this.#file = file;
    this.#bytes = bytes;
  }

  sheets(): Sheet[] {
    const parts = new Map<string | undefined, string>();
    this.#visit('xl/_rels/workbook.xml.rels', {
      open: (_, { Id, Target = '' }) => parts.set(Id, posix.resolve('/xl', Target).slice(1)),
    });
    const sheets: [name: string, part: string][] = [];
    this.#visit('xl/workbook.xml', {
      open: (element, { name = '', date1904, ...attributes }) => {
        if (date1904 === '1' || date1904 === 'true') this.#epoch = Date.UTC(1904, 0, 1);
        const part = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
        if (element === 'sheet' && part) sheets.push([name, part]);
      },
    });
    if (sheets.length === 0)
      throw fileError(this.#file, undefined, 'this archive is no .xlsx workbook. Save it as one, or as CSV.');
    this.#readStrings();
    this.#readStyles();
    return sheets.map(([name, part]) => this.#sheet(name, part, sheets.length === 1));
  }

  #sheet(name: string, part: string, isOnly: boolean): Sheet {
    const top: [cells: string[], line: number][] = [];
    this.#readRows(
      part,
      (cells, line) => cells.some(Boolean) && top.push([cells, line]),
      () => top.length > 2 * LINES_SEARCHED,
    );
    return {
      file: isOnly ? this.#file : `${this.#file}[${name}]`,
      title: isOnly ? `${posix.basename(this.#file)}/${name}` : name,
      firstLine: top[0]?.[0].filter(Boolean).join(',') ?? '',
      starts: () =>
        top.slice(0, LINES_SEARCHED).map(([cells, line], index) => {
          const headings = withoutEmptyEnd(cells);
          return {
            headings,
            line,
            firstRows: () => top.slice(index + 1, index + 6).map(([below]) => below),
            read: (take) => {
              let last = line;
              this.#readRows(part, (row, at) => {
                if (at <= line) return;
                // A workbook stores neither empty rows nor the empty cells at a row's end.
                if (at > last + 1) take([], at - 1);
                while (row.length < headings.length) row.push('');
                take(row, (last = at));
              });
            },
          };
        }),
    };
  }

  #readStrings(): void {
    let string = '';
    let isPhonetic = false;
    this.#visit('xl/sharedStrings.xml', {
      open: (name) => (isPhonetic ||= name === 'rPh'),
      close: (name, text) => {
        if (name === 't' && !isPhonetic) string += text;
        else if (name === 'rPh') isPhonetic = false;
        else if (name === 'si') {
          this.#strings.push(string);
          string = '';
        }
      },
    });
  }

  #readStyles(): void {
    const formats = new Map<string | undefined, NumberStyle>();
    let inCellStyles = false;
    this.#visit('xl/styles.xml', {
      open: (name, { numFmtId, formatCode = '' }) => {
        if (name === 'numFmt') formats.set(numFmtId, styleOfFormat(formatCode));
        else if (name === 'cellXfs') inCellStyles = true;
        else if (name === 'xf' && inCellStyles)
          this.#styles.push(formats.has(numFmtId) ? formats.get(numFmtId) : builtInStyle(Number(numFmtId)));
      },
      close: (name) => (inCellStyles &&= name !== 'cellXfs'),
    });
  }

  #readRows(part: string, take: (cells: string[], line: number) => void, isDone?: () => boolean): void {
    let cells: string[] = [];
    let cell: Attributes = {};
    let value = '';
    let line = 0;
    this.#visit(part, {
      isDone,
      open: (name, attributes) => {
        if (name === 'row') [cells, line] = [[], Math.max(line + 1, Math.trunc(Number(attributes.r)) || 0)];
        else if (name === 'c') [cell, value] = [attributes, ''];
      },
      close: (name, text) => {
        if (name === 'v' || name === 't') value += text;
        else if (name === 'row') take(cells, line);
        else if (name === 'c' && value !== '') {
          const column = Math.max(columnOf(cell.r ?? ''), cells.length);
          if (column >= COLUMNS) throw fileError(this.#file, line, `a row may have ${COLUMNS} cells at most.`);
          while (cells.length < column) cells.push('');
          cells.push(this.#textOf(cell, value));
        } else if (name === 'c' && cell.r === undefined) cells.push('');
      },
    });
  }

  /** A cell as a CSV export would have it. A spreadsheet's dates have no zone. */
  #textOf({ t: type = 'n', s: style = '0' }: Attributes, value: string): string {
    if (type === 'b') return value === '1' ? 'true' : 'false';
    const numberStyle = type === 'n' ? this.#styles[Number(style)] : undefined;
    const date = numberStyle && new Date(this.#epoch + Math.round((Number(value) * DAY) / 1000) * 1000);
    if (date && !Number.isNaN(date.getTime())) {
      const hasTime = numberStyle === 'time' || !Number.isInteger(Number(value));
      return date
        .toISOString()
        .slice(0, hasTime ? 19 : 10)
        .replace('T', ' ');
    }
    const text = type === 's' ? (this.#strings[Number(value)] ?? '') : value;
    return text
      .replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .trim()
      .normalize('NFC');
  }

  #visit(part: string, visitor: Visitor): void {
    try {
      const bytes = unzipSync(this.#bytes, {
        filter: ({ name, originalSize }) => {
          if (name === part) checkSize(`${this.#file} (unpacked)`, originalSize, LIMITS.workbookPartBytes);
          return name === part;
        },
      })[part];
      if (bytes) this.#parse(bytes, visitor);
    } catch (error) {
      if (error instanceof LedgerError) throw error;
      throw fileError(
        this.#file,
        undefined,
        `this workbook is damaged (${messageOf(error)}). Save it again, or as CSV.`,
      );
    }
  }

  #parse(bytes: Uint8Array, visitor: Visitor): void {
    const parser = new SaxesParser({ position: false, xmlns: false });
    const decoder = new StringDecoder();
    const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      visitor.open?.(localName(name), attributes);
    });
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('closetag', ({ name }) => visitor.close?.(localName(name), text));
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      if (visitor.isDone?.()) return;
      parser.write(decoder.write(bytes.subarray(at, at + CHUNK_BYTES)));
    }
    parser.close();
  }
}

export function isArchive(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

export function sheetsOfWorkbook(file: string, bytes: Buffer): Sheet[] {
  return new Workbook(file, bytes).sheets();
}
