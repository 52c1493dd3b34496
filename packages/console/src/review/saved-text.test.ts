import { expect, it } from 'vitest';
import { savedText } from './saved-text.ts';

const text = 'example.com/org\n12\n\n— example.com AAAA\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

it.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', utf16(`\uFEFF${text}`)],
  ['UTF-16 without a mark', utf16(text)],
  ['big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
])('reads a checkpoint in %s', async (_, bytes) => {
  expect(await savedText(new Blob([bytes]))).toBe(text);
});
