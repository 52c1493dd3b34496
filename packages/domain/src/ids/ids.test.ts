import { describe, expect, it } from 'vitest';
import { foldName, isApiName, nearestName } from './names.ts';
import { fromBase62, mintId, normalizeId, toBase62 } from './salesforce-id.ts';

describe('ids', () => {
  it.each([
    ['001D000000IqhSL', '001D000000IqhSLIAZ'],
    ['003RO0000035WQg', '003RO0000035WQgYAM'],
    ['0PG1E000000PAv7', '0PG1E000000PAv7WAG'],
    ['00580000001ju2C', '00580000001ju2CAAQ'],
  ])('gives %s the suffix that Salesforce gives it', (short, long) => {
    expect([normalizeId(short), normalizeId(long)]).toEqual([long, long]);
  });

  it('refuses an id whose case no longer fits its suffix', () => {
    expect(normalizeId('001d000000iqhslIAZ')).toBeUndefined();
  });

  it('mints valid ids that keep their prefix and differ by serial', () => {
    const ids = [1, 62, 2 ** 40].map((serial) => mintId('0PS', serial));
    expect(ids.map(normalizeId)).toEqual(ids);
    expect(ids.every((id) => id.startsWith('0PS') && id.length === 18)).toBe(true);
    expect(new Set(ids).size).toBe(3);
  });

  it('reads back what it writes in base 62', () => {
    expect(fromBase62(toBase62(123_456_789, 8))).toBe(123_456_789);
  });
});

describe('names', () => {
  it('ignore case and how an accent was typed', () => {
    expect(foldName('RENE\u0301E')).toBe(foldName('ren\u00e9e'));
  });

  it.each([
    ['Sales_EU2', true],
    ['_Sales', false],
    ['Sales_', false],
    ['Sales__EU', false],
    ['2Sales', false],
  ])('judge %s as an API name: %s', (name, valid) => {
    expect(isApiName(name)).toBe(valid);
  });

  it('suggest the nearest, unless it is too far off', () => {
    expect(nearestName('acount', ['Contact', 'Account'])).toBe('Account');
    expect(nearestName('Invoice', ['Contact', 'Account'], 2)).toBeUndefined();
  });
});
