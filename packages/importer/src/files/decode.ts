import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { quoted } from '@permledger/domain';
import { fileError, lineAt } from './file-error.ts';

/** Longest first: the mark of UTF-32LE begins with that of UTF-16LE. */
const BYTE_ORDER_MARKS: readonly (readonly [string, Buffer])[] = [
  ['utf-32le', Buffer.of(0xff, 0xfe, 0, 0)],
  ['utf-32be', Buffer.of(0, 0, 0xfe, 0xff)],
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
];

/** iconv-lite also answers to the names of binary-to-text codes, which are no character sets. */
const NOT_A_CHARACTER_SET = /^(base64|hex|binary)$/i;
const REPLACEMENT = '\ufffd';

/** The encoding that the bytes themselves give away: a byte-order mark, or the zeros of UTF-16. */
function evidentEncoding(bytes: Buffer): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.equals(bytes.subarray(0, mark.length)));
  if (marked) return marked[0];
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return undefined;
}

/** Decodes well enough to recognise a header, and never fails. */
export function decodeRoughly(bytes: Buffer): string {
  return iconv.decode(bytes, evidentEncoding(bytes) ?? 'utf-8');
}

/**
 * The text of a file, in composed form, so that an accent typed on macOS equals one typed on Windows.
 * `encoding` is for files that are not UTF-8, since one flag serves a whole folder. A code page is never guessed.
 */
export function decodeText(file: string, bytes: Buffer, encoding = 'utf-8'): string {
  return decodeAs(file, bytes, !isAscii(bytes) && isUtf8(bytes) ? 'utf-8' : encoding);
}

/** A byte-order mark wins over `encoding`. */
function decodeAs(file: string, bytes: Buffer, encoding: string): string {
  const chosen = evidentEncoding(bytes) ?? encoding;
  if (/^utf-?8$/i.test(chosen) && isAscii(bytes)) return bytes.toString('latin1');
  if (NOT_A_CHARACTER_SET.test(chosen) || !iconv.encodingExists(chosen)) {
    throw fileError(file, undefined, `the encoding ${quoted(chosen)} is not known. Save the file as UTF-8.`);
  }
  const text = iconv.decode(bytes, chosen);
  const damage = /^utf-?8$/i.test(chosen) && isUtf8(bytes) ? -1 : text.indexOf(REPLACEMENT);
  if (damage >= 0) {
    throw fileError(
      file,
      lineAt(text, damage),
      `this line is not valid ${chosen.toUpperCase()}. Save the file as UTF-8, or name its encoding, as in --encoding windows-1252.`,
    );
  }
  return text.normalize('NFC');
}

/** Like `decodeText`, honouring the encoding that the XML declaration names. */
export function decodeXml(file: string, bytes: Buffer, encoding?: string): string {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says: the file was saved again.
  if (declared !== undefined && !/^utf-?(8|16|32)/i.test(declared)) return decodeAs(file, bytes, declared);
  return decodeText(file, bytes, isUtf8(bytes) ? undefined : encoding);
}
