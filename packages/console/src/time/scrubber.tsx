import { useDebouncedCallback } from '@mantine/hooks';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import type { Answer } from '@permledger/client';
import { CoverageStrip } from '../coverage/coverage-strip.tsx';
import { count } from '../words.ts';
import { Axis } from './axis.tsx';
import classes from './time.module.css';
import { useZone } from './use-zone.ts';
import { shareOf } from './zoom.ts';

interface Props {
  readonly timeline: Answer<'timeline'>;
  readonly instant: string;
  /** Whether the timeline's right end is the present. */
  readonly endsNow: boolean;
  readonly onMove: (point: string, entry: 'push' | 'replace') => void;
  readonly onStep: (direction: 'previous' | 'next') => void;
}

const STEPS = new Map<string, 'previous' | 'next'>([
  ['ArrowLeft', 'previous'],
  ['ArrowDown', 'previous'],
  ['ArrowRight', 'next'],
  ['ArrowUp', 'next'],
]);
const JUMPS = new Map([
  ['Home', -1],
  ['PageDown', -0.1],
  ['PageUp', 0.1],
  ['End', 1],
]);

/** A histogram of changes that is also a slider. */
export function Scrubber({ timeline, instant, endsNow, onMove, onStep }: Props): ReactNode {
  const zone = useZone();
  const [pointer, setPointer] = useState<{ share: number; dragging: boolean }>();
  const entry = useRef<'push' | 'replace'>('push');
  const { buckets } = timeline;
  const stretch = { from: Date.parse(timeline.from), to: Date.parse(timeline.to) };
  const timeAt = (share: number): number => Math.round(stretch.from + share * (stretch.to - stretch.from));
  const thumb = pointer?.dragging ? pointer.share : shareOf(stretch, Date.parse(instant));
  const most = Math.max(1, ...buckets.map(({ events }) => events));
  const pointed = pointer && buckets[Math.min(buckets.length - 1, Math.floor(pointer.share * buckets.length))];

  function moveTo(share: number): void {
    onMove(share >= 1 && endsNow ? '' : new Date(timeAt(clamp(share))).toISOString(), entry.current);
  }
  // The views follow whenever the hand rests, and one drag is one step for the Back button.
  const follow = useDebouncedCallback((share: number) => {
    moveTo(share);
    entry.current = 'replace';
  }, 120);

  function track(event: PointerEvent<HTMLElement>, dragging: boolean): void {
    const box = event.currentTarget.getBoundingClientRect();
    const share = clamp((event.clientX - box.left) / box.width);
    setPointer({ share, dragging });
    if (dragging) follow(share);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS.get(event.key);
    const jump = JUMPS.get(event.key);
    if (event.altKey || event.metaKey || (step === undefined && jump === undefined)) return;
    event.preventDefault();
    if (step) onStep(step);
    else moveTo(thumb + (jump ?? 0));
  }

  return (
    <div>
      <div
        className={classes.scrubber}
        role="slider"
        tabIndex={0}
        aria-label="Timeline"
        aria-valuemin={0}
        aria-valuemax={100}
        aria-valuenow={Math.round(thumb * 100)}
        aria-valuetext={`${zone.dateTime(instant)} ${zone.offset(instant)}`}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          track(event, true);
        }}
        onPointerMove={(event) => track(event, event.currentTarget.hasPointerCapture(event.pointerId))}
        onPointerLeave={() => setPointer(undefined)}
        onLostPointerCapture={() => {
          follow.flush();
          entry.current = 'push';
          setPointer(undefined);
        }}
      >
        {buckets.map(({ events }, index) => (
          <span
            key={index}
            className={classes.bucket}
            data-later={index / buckets.length > thumb || undefined}
            // A square root, so that one large import does not flatten every other change.
            style={{ height: events === 0 ? 0 : `${12 + 88 * Math.sqrt(events / most)}%` }}
          />
        ))}
        <span className={classes.thumb} style={{ left: `${thumb * 100}%` }} />
        {pointer && pointed && (
          <span
            className={classes.hint}
            style={{ left: `${pointer.share * 100}%`, translate: `${-pointer.share * 100}%` }}
          >
            {zone.dateTime(timeAt(pointer.share))} ·{' '}
            {pointed.events === 0
              ? 'no change'
              : `${count(pointed.events, 'change')} in ${count(pointed.commits, 'commit')}`}
          </span>
        )}
      </div>
      <CoverageStrip {...stretch} />
      <Axis {...stretch} />
    </div>
  );
}

function clamp(share: number): number {
  return Math.min(1, Math.max(0, share));
}
