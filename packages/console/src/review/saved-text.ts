/** A file's text, also where Windows PowerShell's `>` saved it in UTF-16. The server mends its line ends. */
export async function savedText(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // A checkpoint and a key start with an ASCII character, so even without a mark its zero byte gives UTF-16 away.
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}
