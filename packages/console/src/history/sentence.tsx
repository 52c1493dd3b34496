import type { HistoryEvent } from '@permledger/api';
import type { ReactNode } from 'react';
import { Name } from '../names/links.tsx';
import { Time } from '../time/time.tsx';
import { splitSentence } from './sentence-parts.ts';

const INSTANT = /(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z)/;

/** The server writes instants in UTC; every other time on the page is in the chosen zone. */
export function InZone({ text }: { text: string }): ReactNode {
  return text.split(INSTANT).map((part, index) => (index % 2 === 0 ? part : <Time key={index} value={part} />));
}

export function Sentence({ event }: { event: HistoryEvent }): ReactNode {
  return splitSentence(event).map((part, index) =>
    typeof part === 'string' ? <InZone key={index} text={part} /> : <Name key={index} {...part} />,
  );
}
