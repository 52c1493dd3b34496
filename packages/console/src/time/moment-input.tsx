import { ActionIcon, TextInput } from '@mantine/core';
import { CalendarDays } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { type Edge, readMoment, writeMoment } from './moment-text.ts';
import classes from './time.module.css';
import { useZone } from './use-zone.ts';

interface Props {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly placeholder: string;
  readonly edge: Edge;
  readonly value: string | undefined;
  readonly onChange: (point: string) => void;
}

/** Takes a date, a time or a position, typed or picked. */
export function MomentInput({ label, hideLabel, placeholder, edge, value, onChange }: Props): ReactNode {
  const zone = useZone();
  const picker = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  const [refused, setRefused] = useState(false);

  function accept(text: string | undefined): void {
    if (text === undefined) return;
    const point = readMoment(text, zone, edge, Date.now());
    setRefused(point === undefined);
    if (point === undefined) return;
    setDraft(undefined);
    onChange(point);
  }

  return (
    <div className={classes.momentInput}>
      <TextInput
        size="xs"
        label={hideLabel ? undefined : label}
        aria-label={label}
        placeholder={placeholder}
        value={draft ?? writeMoment(value ?? '', zone)}
        error={refused && 'Write 2026-03-31, 2026-03-31 14:05 or a position.'}
        errorProps={{ role: 'alert' }}
        onChange={(event) => setDraft(event.currentTarget.value)}
        onBlur={() => accept(draft)}
        onKeyDown={(event) => event.key === 'Enter' && accept(draft)}
        rightSection={
          <ActionIcon
            size="sm"
            variant="subtle"
            color="gray"
            aria-label={`${label}: pick a date`}
            onClick={() => picker.current?.showPicker()}
          >
            <CalendarDays size={15} />
          </ActionIcon>
        }
      />
      <input
        ref={picker}
        type="date"
        tabIndex={-1}
        aria-hidden
        value=""
        max={zone.date(Date.now())}
        onChange={(event) => accept(event.currentTarget.value)}
      />
    </div>
  );
}
