import type { ReactNode } from 'react';
import classes from './time.module.css';
import { useZone } from './use-zone.ts';
import { DAY } from './zone.ts';
import type { Stretch } from './zoom.ts';

const TICKS = [0, 0.25, 0.5, 0.75, 1];
const WEEK = 7 * DAY;

/** The labels under a chart along time. */
export function Axis({ from, to }: Stretch): ReactNode {
  const zone = useZone();
  return (
    <div className={classes.axis} aria-hidden>
      {TICKS.map((share) => {
        const time = from + share * (to - from);
        return <span key={share}>{to - from > WEEK ? zone.date(time) : zone.dateTime(time)}</span>;
      })}
    </div>
  );
}
