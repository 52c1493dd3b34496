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
