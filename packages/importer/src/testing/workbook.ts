import { strToU8, zipSync } from 'fflate';

/** A number in one of two styles: 1 shows a day, and 2 a day with its time. */
export type Cell = string | boolean | null | { number: number; style?: 1 | 2 };

/** An .xlsx file as Excel lays it out, with shared strings. A null cell, and an empty row, are left out. */
export function workbook(sheets: Record<string, Cell[][]>): Buffer {
  const strings: string[] = [];
  function cellXml(cell: Cell, place: string): string {
    if (cell === null) return '';
    if (typeof cell === 'boolean') return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
    if (typeof cell === 'string') return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    return `<c r="${place}" s="${cell.style ?? 0}"><v>${cell.number}</v></c>`;
  }
  function rowXml(cells: Cell[], index: number): string {
    const content = cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (index + 1))).join('');
    return content && `<row r="${index + 1}">${content}</row>`;
  }
  const names = Object.keys(sheets);
  const parts: Record<string, string> = {
    ...Object.fromEntries(
      Object.values(sheets).map((rows, n) => [
        `xl/worksheets/sheet${n}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, n) => `<sheet name="${name}" r:id="r${n}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, n) => `<Relationship Id="r${n}" Target="worksheets/sheet${n}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/></numFmts>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}
