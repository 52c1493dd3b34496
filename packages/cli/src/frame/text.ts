// Control characters move the cursor or recolour a terminal; the bidirectional ones reorder what it shows.
const ACTIVE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const ACTIVE_BUT_LAYOUT = /[^\P{Cc}\n\t]|[\p{Bidi_Control}\u2028\u2029]/gu;

function escaped(character: string): string {
  if (character === '\n') return '\\n';
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text for one line of a terminal: nothing in it can act, or pass for a line of our own. */
export function inertLine(text: string): string {
  return text.replace(ACTIVE, escaped);
}

/** Like `inertLine`, but keeps line breaks and tabs. The escapes are JSON's, so a JSON text keeps its value. */
export function inertText(text: string): string {
  return text.replace(ACTIVE_BUT_LAYOUT, escaped);
}

/** "1 user", "2,500 users". */
export function count(amount: number, one: string, many: string = `${one}s`): string {
  return `${amount.toLocaleString('en-US')} ${amount === 1 ? one : many}`;
}
