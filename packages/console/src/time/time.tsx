import type { ReactNode } from 'react';
import { INSTANT_IN_TEXT } from './moment-text.ts';
import { useZone } from './use-zone.ts';

/** An instant in the chosen time zone. */
export function Time({ value }: { value: string }): ReactNode {
  const zone = useZone();
  return (
    <time dateTime={value} title={`${zone.dateTime(value)} ${zone.offset(value)}`}>
      {zone.dateTime(value)}
    </time>
  );
}

/** The server writes instants in UTC; every other time on the page is in the chosen zone. */
export function InZone({ text }: { text: string }): ReactNode {
  return text.split(INSTANT_IN_TEXT).map((part, index) => (index % 2 === 0 ? part : <Time key={index} value={part} />));
}
