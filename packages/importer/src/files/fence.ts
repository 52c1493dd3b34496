/** Blanks the Markdown code fence around text that was copied from a chat or a README. Line numbers stay. */
export function withoutCodeFence(text: string): string {
  if (!text.trimStart().startsWith('```') || !text.trimEnd().endsWith('```')) return text;
  return text.trimEnd().slice(0, -3).replace(/```.*/, '');
}
