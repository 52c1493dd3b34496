import { expect, it } from 'vitest';
import { toCsv } from './csv.ts';

it('quotes separators, quotes and line breaks', () => {
  expect(toCsv([['a,b', 'say "hi"', 'two\nlines', null, 3, false]])).toBe('"a,b","say ""hi""","two\nlines",,3,false\n');
});

it.each(['=1+1', '+1', '-1+2', '@SUM(A1)', '  =1+1', '＝1+1', '\tx'])('keeps %j from running as a formula', (text) => {
  expect(toCsv([[text]])).toBe(`'${text}\n`);
});

it('keeps text safe in a spreadsheet that splits on semicolons', () => {
  expect(toCsv([['fine;=1+1']])).toBe("fine;'=1+1\n");
});

it('leaves numbers and ordinary addresses as they are', () => {
  expect(toCsv([[-5, 'ada@example.com']])).toBe('-5,ada@example.com\n');
});
