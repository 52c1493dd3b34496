const SUFFIX = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ012345';

/** An 18-character id. The last three say which of the first fifteen are capitals. */
export function idOf(prefix: string, serial: number): string {
  const id = `${prefix}5g${serial.toString(36).toUpperCase().padStart(10, '0')}`;
  const capitals = (block: string): number =>
    block.split('').reduce((bits, c, at) => bits | (Number(/[A-Z]/.test(c)) << at), 0);
  return id + [0, 5, 10].map((start) => SUFFIX[capitals(id.slice(start, start + 5))]).join('');
}
