import { describe, expect, it } from 'vitest';
import { formatAddress, parseAddress, toView, withParams } from './address.ts';

describe('addresses', () => {
  it.each(['ada+audit@example.com', 'a&at=1#x?y', '100% "Sales" /EU', '%3A', '__proto__', '営業'])(
    'carry the name %s through a link unchanged',
    (name) => {
      const link = formatAddress(toView(parseAddress(''), 'user', { name }));
      expect(parseAddress(new URL(link, 'http://localhost/').hash)).toEqual({
        view: 'user',
        params: new Map([['name', name]]),
      });
    },
  );

  it('keep the moment and drop the filters when the view changes', () => {
    const address = parseAddress('#/user?name=ada&at=12&tz=UTC&access.filter=Account');
    expect(formatAddress(toView(address, 'review'))).toBe('#/review?at=12&tz=UTC');
  });

  it('leave out a parameter that is emptied', () => {
    expect(formatAddress(withParams(parseAddress('#/history?user=ada&at=3'), { user: '', at: undefined }))).toBe(
      '#/history',
    );
  });
});
