import type { ReactNode } from 'react';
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
