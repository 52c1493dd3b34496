import { hash } from 'node:crypto';
import type { Head } from '../event-log.ts';

// A line is `{"hash":"<64 hex>","previousHash":"<64 hex>",…}`. Both hashes sit at fixed offsets, so a store can link
// lines without parsing them, and the hash covers the stored bytes with no canonical form of JSON in between.
const OPENING = '{"hash":"';
const HASH_LENGTH = 64;
const BODY_START = OPENING.length + HASH_LENGTH + '",'.length;
const PREVIOUS_HASH_START = BODY_START + '"previousHash":"'.length;

/** For SQL's `substr`, which counts from 1. */
export const HASH_SQL = `substr(line, ${OPENING.length + 1}, ${HASH_LENGTH})`;

/** Serialises an event, whose first key must be `previousHash`, and puts its hash in front. */
export function sealLine(event: { previousHash: string }): { hash: string; line: string } {
  return sealMembers(JSON.stringify(event).slice(1));
}

/** Like `sealLine`, for an event's JSON without its opening brace. */
export function sealMembers(body: string): { hash: string; line: string } {
  const digest = hash('sha256', body);
  // Joining copies the parts at once. A concatenation would be copied when it is stored, and a large commit then held twice.
  return { hash: digest, line: [OPENING, digest, '",', body].join('') };
}

/** The hash that a line's content really has. */
export function computeHash(line: string): string {
  return hash('sha256', line.slice(BODY_START));
}

/** The hash that a line says it has. */
export function claimedHash(line: string): string {
  return line.slice(OPENING.length, OPENING.length + HASH_LENGTH);
}

export function claimedPreviousHash(line: string): string {
  return line.slice(PREVIOUS_HASH_START, PREVIOUS_HASH_START + HASH_LENGTH);
}

/** Whether `lines` were sealed on top of this very head, and not on another history of the same length. */
export function continues(head: Head, expectedPosition: number, lines: readonly string[]): boolean {
  const [first] = lines;
  return head.position === expectedPosition && (first === undefined || claimedPreviousHash(first) === head.hash);
}

/** The time that a sound line states. No text of a user's comes before that member. */
export function claimedTime(line: string): string {
  return /"time":"([^"]*)"/.exec(line)?.[1] ?? '';
}
