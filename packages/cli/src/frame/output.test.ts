import { afterEach, expect, it, vi } from 'vitest';
import { Output } from './output.ts';

function capture(format, isTTY = false) {
  const seen = { stdout: '', stderr: '' };
  const stream = (name) => ({ isTTY, columns: 80, write: (text) => (seen[name] += text) });
  return { seen, output: new Output({ stdout: stream('stdout'), stderr: stream('stderr') }, () => format) };
}

const list = (...rows) => ({ rows, columns: { name: (row) => row, size: (row) => row.length }, empty: 'None.' });

afterEach(() => vi.useRealTimers());

it('aligns columns by the width that text takes on the screen', () => {
  const { seen, output } = capture('table');
  output.list(list('営業部', 'Sales'));
  expect(seen.stdout).toBe('NAME    SIZE\n営業部  3\nSales   5\n');
});

it.each(['table', 'json', 'csv'])('lets no control character reach a terminal as %s', (format) => {
  const { seen, output } = capture(format, true);
  const text = 'a\u001b[2J\u009b\r\u202eb';
  output.answer({ text }, () => output.list(list(text)));
  expect(seen.stdout).toContain(String.raw`\u001b[2J\u009b`);
  expect(seen.stdout.replaceAll('\n', '')).toMatch(/^[ -~]+$/);
  if (format === 'json') expect(JSON.parse(seen.stdout)).toEqual({ text });
});

it('escapes control characters in CSV that goes to a pipe, and keeps ordinary text whole', () => {
  const { seen, output } = capture('csv');
  output.csv([['a\u001b[2J\u009b\r\u202eb'], ['two\r\nlines\tשלום\u200f']]);
  expect(seen.stdout).toBe(String.raw`"a\u001b[2J\u009b\u000d\u202eb"` + '\n"two\r\nlines\tשלום\u200f"\n');
});

it('keeps stdout to CSV alone, with its header even when there are no rows', () => {
  const { seen, output } = capture('csv');
  output.list(list());
  output.line('Dry run.');
  expect(seen).toEqual({ stdout: 'name,size\n', stderr: 'Dry run.\n' });
});

it('shows progress only for slow work, on stderr, and seldom in a log', () => {
  vi.useFakeTimers();
  const { seen, output } = capture('table');
  for (let second = 0; second < 8; second++) {
    output.progress(`second ${second}`);
    vi.advanceTimersByTime(1000);
  }
  expect(seen).toEqual({ stdout: '', stderr: 'second 1\nsecond 6\n' });
});
