import { Fragment, type ReactNode } from 'react';

const LONG_WORD = /\S{15}/;

/** A long name wraps at its punctuation, where it would otherwise be cut in the middle of a word. */
export function Breakable({ text }: { text: string }): ReactNode {
  if (!LONG_WORD.test(text)) return text;
  return text.split(/(?<=[.:_])(?=[^_]{3})|(?=@)/).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}
