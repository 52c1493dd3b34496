/** `1 row`, `10,000 rows`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** `View all fields` for `viewAllFields`. */
export function spaced(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** As people sort: whatever the letter case, and `Tier2` before `Tier10`. */
export const compareText: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true }).compare;
