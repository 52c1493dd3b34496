/** Takes a field row. `line` is that of its opening tag. */
export type TakeFieldRow = (field: string, readable: boolean, editable: boolean, line: number) => void;

export const FIELD_ROW_TAG = '<fieldPermissions>';

const ROW_LINES = [
  FIELD_ROW_TAG,
  '<editable>(?:(true)|false)</editable>',
  '<field>(\\w{1,120}\\.\\w{1,120})</field>',
  '<readable>(?:(true)|false)</readable>',
  '</fieldPermissions>',
];
const PLAIN_ROW = new RegExp(ROW_LINES.map((line) => `\\r?\\n[ \\t]*${line}`).join(''), 'y');

/**
 * Field rows are nine tenths of a large org's metadata, and Salesforce writes them all alike. A run of them in exactly
 * that form is matched here, several times faster than it could be parsed; anything else is left to the parser.
 * Starts at `offset`, which is on `line`, and answers with where the run ends and how many lines further that is.
 */
export function takePlainRows(
  text: string,
  offset: number,
  line: number,
  take: TakeFieldRow,
): { end: number; lines: number } {
  let end = offset;
  let lines = 0;
  PLAIN_ROW.lastIndex = offset;
  for (let row = PLAIN_ROW.exec(text); row; row = PLAIN_ROW.exec(text)) {
    take(row[2] as string, row[3] !== undefined, row[1] !== undefined, line + lines + 1);
    end = PLAIN_ROW.lastIndex;
    lines += ROW_LINES.length;
  }
  return { end, lines };
}
