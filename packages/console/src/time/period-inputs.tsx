import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { setParams, useParam } from '../location/use-address.ts';
import { MomentInput } from './moment-input.tsx';

interface Props {
  /** What an empty From means. */
  readonly unset: string;
  /** Further filters. */
  readonly children?: ReactNode;
}

/** A period ends at the time control's moment: To is that same moment, and not a second one. */
export function PeriodInputs({ unset, children }: Props): ReactNode {
  return (
    <Group gap="sm" align="start">
      <MomentInput
        label="From"
        placeholder={unset}
        edge="start"
        value={useParam('from')}
        onChange={(from) => setParams({ from })}
      />
      <MomentInput
        label="To"
        placeholder="Now"
        edge="end"
        value={useParam('at')}
        onChange={(at) => setParams({ at })}
      />
      {children}
    </Group>
  );
}
