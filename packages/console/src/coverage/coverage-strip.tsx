import { FACT_NOUN } from '@permledger/api';
import { type ReactNode, useMemo } from 'react';
import { useZone } from '../time/use-zone.ts';
import { shareOf, type Stretch } from '../time/zoom.ts';
import { coverageLine, type CoverageLine, type FactKind, type Look, LOOKS } from './bands.ts';
import classes from './coverage.module.css';
import { LastObserved } from './last-observed.tsx';
import { useCoverage } from './use-coverage.ts';

const WORDS: Readonly<Record<Look, string>> = {
  unknown: 'Not known',
  snapshots: 'Seen only in snapshots',
  reconstructed: 'Reconstructed from the audit trail',
  recorded: 'From commands or files',
};
/** Years of nightly snapshots lie closer than the screen can show, so at most this many are drawn. */
const SNAPSHOT_SLOTS = 100;

const nouns = (kinds: readonly FactKind[]): string => kinds.map((kind) => FACT_NOUN[kind]).join(', ');

/** Undefined for an org that is driven by commands alone, whose whole history is known. */
function useLine(): CoverageLine | undefined {
  const { data } = useCoverage();
  const kinds = data?.followsSource ? data.kinds : undefined;
  return useMemo(() => kinds && coverageLine(kinds), [kinds]);
}

/** How each stretch of the timeline is known. */
export function CoverageStrip(stretch: Stretch): ReactNode {
  const zone = useZone();
  const line = useLine();
  if (!line) return null;
  const percent = (time: number): number => 100 * shareOf(stretch, time);
  const inSight = line.snapshots.filter((time) => stretch.from <= time && time <= stretch.to);
  const slots = new Map(inSight.map((time) => [Math.floor(shareOf(stretch, time) * SNAPSHOT_SLOTS), time]));
  return (
    <div className={classes.strip} role="group" aria-label="Coverage">
      {line.bands
        .filter(({ from, to }) => from <= stretch.to && to > stretch.from)
        .map(({ from, to, look, kinds }) => {
          const since = from === -Infinity ? 'the start' : zone.dateTime(from);
          const label = `${WORDS[look]}, from ${since} to ${to === Infinity ? 'now' : zone.dateTime(to)}: ${nouns(kinds)}`;
          return (
            <span
              key={from}
              role="img"
              aria-label={label}
              title={label}
              className={classes.band}
              data-look={look}
              style={{ left: `${percent(from)}%`, width: `${percent(to) - percent(from)}%` }}
            />
          );
        })}
      {[...slots.values()].map((time) => (
        <span
          key={time}
          className={classes.snapshot}
          title={`Snapshot of ${zone.dateTime(time)}`}
          style={{ left: `${percent(time)}%` }}
        />
      ))}
    </div>
  );
}

/** What the strip's patterns mean, and how old the newest knowledge is. */
export function CoverageLegend(): ReactNode {
  const { data, error } = useCoverage();
  const line = useLine();
  if (error) return <div className={classes.legend}>The coverage could not be loaded.</div>;
  if (!data || !line) return null;
  return (
    <div className={classes.legend}>
      {LOOKS.filter((look) => line.bands.some((band) => band.look === look)).map((look) => (
        <span key={look}>
          <span className={classes.band} data-look={look} /> {WORDS[look]}
        </span>
      ))}
      {line.snapshots.length > 0 && (
        <span>
          <span className={classes.snapshot} /> Snapshot
        </span>
      )}
      {line.neverTold.length > 0 && <span>Never told: {nouns(line.neverTold)}</span>}
      <strong>
        <LastObserved coverage={data} />
      </strong>
    </div>
  );
}
