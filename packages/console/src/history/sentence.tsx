import type { HistoryEvent } from '@permledger/api';
import type { ReactNode } from 'react';
import { Name } from '../names/links.tsx';
import { InZone } from '../time/time.tsx';
import { splitSentence } from './sentence-parts.ts';

export function Sentence({ event }: { event: HistoryEvent }): ReactNode {
  return splitSentence(event).map((part, index) =>
    typeof part === 'string' ? <InZone key={index} text={part} /> : <Name key={index} {...part} />,
  );
}
