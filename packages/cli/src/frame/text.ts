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
