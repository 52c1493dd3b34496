import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { setParams } from '../location/use-address.ts';
import { useZone } from './use-zone.ts';
import { LOCAL_ZONE } from './zone.ts';

export function ZoneSelect(): ReactNode {
  const { name } = useZone();
  // Over 400 options would be drawn anew at every move in time, so they are there only while they are wanted.
  const [choosing, setChoosing] = useState(false);
  return (
    <NativeSelect
      size="xs"
      aria-label="Time zone"
      w="9.5rem"
      data={[...new Set([LOCAL_ZONE, 'UTC', ...(choosing ? Intl.supportedValuesOf('timeZone') : []), name])]}
      value={name}
      onPointerDown={() => setChoosing(true)}
      onFocus={() => setChoosing(true)}
      onBlur={() => setChoosing(false)}
      onChange={(event) => setParams({ tz: event.currentTarget.value }, 'replace')}
    />
  );
}
