import {
  commandRequest,
  commandSchema,
  LedgerError,
  messageOf,
  validate,
  type CommandRequest,
} from '@permledger/domain';
import { decodeText } from '../files/decode.ts';
import { withoutCodeFence } from '../files/fence.ts';
import { fileError } from '../files/file-error.ts';
import { parseJson } from '../files/json.ts';

interface Entry {
  readonly value: unknown;
  /** Where it stands, for messages. */
  readonly place: string;
}

function isRequest(value: unknown): value is { commands: unknown } {
  return typeof value === 'object' && value !== null && 'commands' in value;
}

/** JSON Lines is told from one document by its first line, which is a whole object with more lines after it. */
function readLines(file: string, text: string): Entry[] | undefined {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ text: line.trim(), number: index + 1 }))
    .filter((line) => line.text !== '' && !line.text.startsWith('//'));
  if (lines.length < 2 || !lines.slice(0, 2).every((line) => line.text.startsWith('{'))) return undefined;
  if (!/\},?$/.test(lines[0]?.text ?? '')) return undefined;
  return lines.map((line) => ({
    value: parseJson(file, line.text.replace(/,$/, ''), line.number),
    place: `${file}:${line.number}`,
  }));
}

function checkCommands(entries: readonly Entry[]): unknown[] {
  const faults = entries.flatMap(({ value, place }) => {
    try {
      validate(commandSchema, value);
      return [];
    } catch (error) {
      return [`${place}: ${messageOf(error)}`];
    }
  });
  if (faults.length > 0) throw new LedgerError('INVALID_FILE', faults.join('\n'));
  return entries.map(({ value }) => value);
}

/**
 * Reads the file of `permledger apply`: a request as `POST /v1/commands` takes it, a list of commands, one command,
 * or JSON Lines with a command on each line.
 */
export function readCommandFile(file: string, bytes: Buffer, encoding?: string): CommandRequest {
  const text = withoutCodeFence(decodeText(file, bytes, encoding));
  if (text.trim() === '') throw fileError(file, undefined, 'the file is empty.');
  const lines = readLines(file, text);
  const document = lines ? undefined : parseJson(file, text);
  const { commands, ...options } = isRequest(document) ? document : { commands: document };
  const listed = [commands].flat().map((value, index) => ({ value, place: `${file}: command ${index + 1}` }));
  const checked = checkCommands(lines ?? listed);
  try {
    return validate(commandRequest, { ...options, commands: checked });
  } catch (error) {
    throw fileError(file, undefined, messageOf(error));
  }
}
