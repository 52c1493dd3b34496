// Control characters move the cursor or recolour a terminal; the bidirectional ones reorder what it shows.
const ACTIVE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const ACTIVE_BUT_LAYOUT = /[^\P{Cc}\n\t]|[\p{Bidi_Control}\u2028\u2029]/gu;
const ACTIVE_IN_CSV = /[^\P{Cc}\r\n\t]|\r(?!\n)|[\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu;

function escaped(character: string): string {
  if (character === '\n') return '\\n';
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Escapes text for one terminal line, so that it cannot control the terminal or imitate a line of output. */
export function inertLine(text: string): string {
  return text.replace(ACTIVE, escaped);
}

/** Like `inertLine`, but keeps line breaks and tabs. The escapes are JSON's, so a JSON text keeps its value. */
export function inertText(text: string): string {
  return text.replace(ACTIVE_BUT_LAYOUT, escaped);
}

/**
 * Like `inertText`, since a pipe or a file often ends at a terminal too. It keeps two harmless things that a spreadsheet
 * needs as they are: Windows line breaks, and the direction marks of Arabic and Hebrew text.
 */
export function inertCsv(text: string): string {
  return text.replace(ACTIVE_IN_CSV, escaped);
}

/** "1 user", "2,500 users". */
export function count(amount: number, one: string, many: string = `${one}s`): string {
  return `${amount.toLocaleString('en-US')} ${amount === 1 ? one : many}`;
}

const SECONDS_IN = { day: 86_400, hour: 3600, minute: 60 } as const;

/** "45 seconds", "90 minutes", "3 days": in the largest unit of which there are two. */
export function spanInWords(milliseconds: number): string {
  const seconds = Math.max(0, milliseconds) / 1000;
  const [unit, size] = Object.entries(SECONDS_IN).find(([, each]) => seconds >= 2 * each) ?? ['second', 1];
  return count(Math.floor(seconds / size), unit);
}
