import {
  commandRequest,
  commandSchema,
  LedgerError,
  LIMITS,
  messageOf,
  validate,
  type CommandRequest,
} from '@permledger/domain';
import { decodeText } from '../files/decode.ts';
import { withoutCodeFence } from '../files/fence.ts';
import { fileError } from '../files/file-error.ts';
import { parseJson } from '../files/json.ts';

/** In a larger file each command is told only its first fault: it may have hundreds of thousands. */
const SMALL_FILE_BYTES = 64 * 1024;

interface Entry {
  readonly value: unknown;
  /** Where it stands, for messages. */
  readonly place: string;
}

function isRequest(value: unknown): value is { commands: unknown } {
  return typeof value === 'object' && value !== null && 'commands' in value;
}

/** The lines that hold anything, up to the first that is too many for a request. */
function firstLines(text: string): { text: string; number: number }[] {
  const lines = [];
  let number = 0;
  for (const [whole] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    number += 1;
    const line = whole.trim();
    if (line === '' || line.startsWith('//')) continue;
    if (lines.push({ text: line, number }) > LIMITS.commandsPerRequest) break;
  }
  return lines;
}

/** JSON Lines is told from one document by its first line, which is a whole object with more lines after it. */
function readLines(file: string, text: string): Entry[] | undefined {
  const lines = firstLines(text);
  if (lines.length < 2 || !lines.slice(0, 2).every((line) => line.text.startsWith('{'))) return undefined;
  if (!/\},?$/.test(lines[0]?.text ?? '')) return undefined;
  const seen = { values: 0 };
  return lines.map((line) => ({
    value: parseJson(file, line.text.replace(/,$/, ''), line.number, seen),
    place: `${file}:${line.number}`,
  }));
}

function checkCommands(file: string, entries: readonly Entry[], report: 'all' | 'first'): unknown[] {
  if (entries.length > LIMITS.commandsPerRequest) {
    throw fileError(file, undefined, `a request may hold ${LIMITS.commandsPerRequest} commands at most.`);
  }
  const faults = entries.flatMap(({ value, place }) => {
    try {
      validate(commandSchema, value, report);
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
  const checked = checkCommands(file, lines ?? listed, bytes.length > SMALL_FILE_BYTES ? 'first' : 'all');
  try {
    return validate(commandRequest, { ...options, commands: checked });
  } catch (error) {
    throw fileError(file, undefined, messageOf(error));
  }
}
