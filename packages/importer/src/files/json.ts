import { LIMITS, quoted } from '@permledger/domain';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { fileError, lineAt } from './file-error.ts';

type Container = unknown[] | Map<string, unknown>;

/** As many as the body of a request may hold. */
const MOST_VALUES = Math.floor(LIMITS.bodyBytes / LIMITS.bodyBytesPerValue);

/**
 * Reads JSON as people write it, with comments and trailing commas. A key given twice is refused, where
 * `JSON.parse` would silently keep the last. `firstLine` is the line of the file on which `text` starts, and
 * `seen` counts the values of a file that is read in pieces.
 */
export function parseJson(file: string, text: string, firstLine = 1, seen = { values: 0 }): unknown {
  const whole: unknown[] = [];
  const open: { container: Container; key: string }[] = [];
  let top: (typeof open)[number] = { container: whole, key: '' };

  function refuse(offset: number, cause: string): never {
    throw fileError(file, firstLine + lineAt(text, offset) - 1, cause);
  }

  function add(value: unknown, offset: number): void {
    if (++seen.values > MOST_VALUES) refuse(offset, `the file may hold ${MOST_VALUES} values at most.`);
    if (Array.isArray(top.container)) top.container.push(value);
    else top.container.set(top.key, value);
  }

  function begin(container: Container, offset: number): void {
    if (open.length >= LIMITS.jsonDepth) refuse(offset, `values may be nested ${LIMITS.jsonDepth} deep at most.`);
    open.push(top);
    top = { container, key: '' };
  }

  function end(offset: number): void {
    const { container } = top;
    top = open.pop() ?? top;
    add(Array.isArray(container) ? container : Object.fromEntries(container), offset);
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(new Map(), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: add,
      onObjectProperty: (key, offset) => {
        if (top.container instanceof Map && top.container.has(key)) refuse(offset, `${quoted(key)} is given twice.`);
        top.key = key;
      },
      onError: (code, offset) => {
        const cause = printParseErrorCode(code).replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
        refuse(offset, `malformed JSON: ${cause.toLowerCase()} at ${quoted(text.slice(offset, offset + 20))}.`);
      },
    },
    { allowTrailingComma: true },
  );
  return whole[0];
}
