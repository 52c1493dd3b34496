import type { ReactNode } from 'react';
import classes from './bars.module.css';
import { useZone } from './use-zone.ts';
import { shareOf, type Stretch } from './zoom.ts';

export interface Bar {
  readonly from: string;
  /** Null while it has no end. */
  readonly to: string | null;
  readonly look: 'held' | 'ended' | 'coming' | 'void';
  /** What its look says, in words. */
  readonly status: string;
}

/** Stretches of time along one line. */
export function Bars({ stretch, bars, mark }: { stretch: Stretch; bars: readonly Bar[]; mark?: string }): ReactNode {
  const zone = useZone();
  const percent = (time: string | null): number => (time === null ? 100 : 100 * shareOf(stretch, Date.parse(time)));
  return (
    <div className={classes.track}>
      {bars.map(({ from, to, look, status }, index) => {
        const label = `${status}: ${zone.dateTime(from)} ${to === null ? 'onwards' : `to ${zone.dateTime(to)}`}`;
        return (
          <span
            key={index}
            role="img"
            aria-label={label}
            title={label}
            className={classes.bar}
            data-look={look}
            style={{ left: `min(${percent(from)}%, 100% - 4px)`, width: `${percent(to) - percent(from)}%` }}
          />
        );
      })}
      {mark && <span className={classes.mark} title="The chosen moment" style={{ left: `${percent(mark)}%` }} />}
    </div>
  );
}
