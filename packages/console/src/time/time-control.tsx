import { ActionIcon, Button, Group, NativeSelect, Skeleton, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { ChevronLeft, ChevronRight, History, Radio } from 'lucide-react';
import type { ReactNode } from 'react';
import { actorText, type Answer } from '@permledger/client';
import { CoverageLegend } from '../coverage/coverage-strip.tsx';
import { isUnreachable } from '../ledger/errors.ts';
import { useRead } from '../ledger/use-read.ts';
import { setParams, useParam } from '../location/use-address.ts';
import { MomentInput } from './moment-input.tsx';
import { Scrubber } from './scrubber.tsx';
import classes from './time.module.css';
import { Time } from './time.tsx';
import { useZone } from './use-zone.ts';
import { ZoneSelect } from './zone-select.tsx';
import { relativeTime } from './zone.ts';
import { stretchAround, ZOOMS } from './zoom.ts';

const BUCKETS = 160;
const ZOOM_CHOICES = [
  { value: '', label: 'All history' },
  ...ZOOMS.map((zoom) => ({ value: zoom, label: `That ${zoom}` })),
];

function moveTo(at: string, entry?: 'push' | 'replace'): void {
  setParams({ at }, entry);
}

/** Chooses the moment that every view answers for. */
export function TimeControl({ live }: { live: boolean }): ReactNode {
  const at = useParam('at');
  const zoomName = useParam('zoom');
  const zoom = ZOOMS.find((known) => known === zoomName);
  const zone = useZone();
  const { data: whole, isPlaceholderData: moving, error } = useRead('timeline', { buckets: BUCKETS });
  const settled = moving || error ? undefined : whole;
  const stretch = whole && zoom && stretchAround(whole.instant, zoom, zone);
  const endsNow = !whole || !stretch || stretch.to >= Date.parse(whole.to);
  const { data: zoomed } = useRead(
    'timeline',
    stretch && {
      buckets: BUCKETS,
      from: new Date(stretch.from).toISOString(),
      to: endsNow ? undefined : new Date(stretch.to).toISOString(),
    },
  );

  function step(direction: 'previous' | 'next'): void {
    if (!whole || moving) return;
    const commit = whole[direction];
    if (commit) moveTo(String(commit.position));
    else if (direction === 'next' && at !== undefined) moveTo('');
  }
  useHotkeys([
    ['BracketLeft', () => step('previous'), { usePhysicalKeys: true }],
    ['BracketRight', () => step('next'), { usePhysicalKeys: true }],
  ]);

  return (
    <section className={classes.control} aria-label="Time control" data-past={at !== undefined || undefined}>
      <Group gap="xs" justify="space-between" align="start">
        <Group gap="sm" wrap="nowrap" className={classes.status}>
          <span className={classes.tense}>
            {at === undefined ? <Radio size={15} /> : <History size={15} />}
            {at === undefined ? 'Present' : 'Past'}
          </span>
          {!settled && <div role="status">{error ? 'Not loaded' : 'Loading…'}</div>}
          {settled && (at === undefined ? <Present timeline={settled} live={live} /> : <Past timeline={settled} />)}
        </Group>
        <Group gap={6} align="start">
          {at !== undefined && (
            <Button size="xs" onClick={() => moveTo('')}>
              Back to now
            </Button>
          )}
          <ActionIcon.Group>
            <Step label="Previous commit" disabled={!whole?.previous} onClick={() => step('previous')}>
              <ChevronLeft size={16} />
            </Step>
            <Step label="Next commit" disabled={at === undefined || !whole} onClick={() => step('next')}>
              <ChevronRight size={16} />
            </Step>
          </ActionIcon.Group>
          <MomentInput
            label="Go to"
            hideLabel
            placeholder="Date, time or position"
            edge="end"
            value={at}
            onChange={moveTo}
          />
          <NativeSelect
            size="xs"
            aria-label="Timeline range"
            data={ZOOM_CHOICES}
            value={zoom ?? ''}
            onChange={(event) => setParams({ zoom: event.currentTarget.value }, 'replace')}
          />
          <ZoneSelect />
        </Group>
      </Group>
      <div className={classes.chart}>
        {whole && (
          <Scrubber
            timeline={(zoom && zoomed) || whole}
            instant={whole.instant}
            endsNow={endsNow}
            onMove={moveTo}
            onStep={step}
          />
        )}
        {!whole && !error && <Skeleton height={36} />}
        {!whole && error && !isUnreachable(error) && <Text size="sm">No timeline: {error.message}</Text>}
      </div>
      <CoverageLegend />
    </section>
  );
}

function Step(props: { label: string; disabled: boolean; onClick: () => void; children: ReactNode }): ReactNode {
  const { label, ...button } = props;
  return <ActionIcon size={30} variant="default" aria-label={label} title={label} {...button} />;
}

function Present({ timeline, live }: { timeline: Answer<'timeline'>; live: boolean }): ReactNode {
  const zone = useZone();
  return (
    <div>
      <strong>{live ? 'Live' : 'Not live: reconnecting'}</strong> · times in {zone.offset(timeline.instant)}
      <Text size="xs" c="dimmed" truncate>
        Position {timeline.position}
        {timeline.current && (
          <>
            , last changed <Time value={timeline.current.time} />
          </>
        )}
      </Text>
    </div>
  );
}

function Past({ timeline: { instant, position, to } }: { timeline: Answer<'timeline'> }): ReactNode {
  const zone = useZone();
  const last = useRead('history', { order: 'desc', limit: 1 }).data?.events[0];
  const cause = last?.position === position ? `, by ${actorText(last)}: ${last.reason ?? last.sentence}` : '';
  return (
    <div role="status">
      <strong>
        <Time value={instant} /> {zone.offset(instant)}
      </strong>{' '}
      · {relativeTime(instant, to)}
      <Text size="xs" c="dimmed" truncate title={cause.slice(2)}>
        {position === 0 ? 'Before the ledger began' : `Position ${position}${cause}`}
      </Text>
    </div>
  );
}
