import { Button, Group, NativeSelect } from '@mantine/core';
import { EVENT_TYPES } from '@permledger/api';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { setParams, useAddress } from '../location/use-address.ts';
import { NameFilter } from '../search/name-filter.tsx';
import { Page } from '../shell/page.tsx';
import { PeriodInputs } from '../time/period-inputs.tsx';
import { spaced } from '../words.ts';
import { HistoryOf } from './history-of.tsx';

const TYPES = [
  { value: '', label: 'Any' },
  ...EVENT_TYPES.toSorted().map((value) => ({ value, label: spaced(value) })),
];

export function HistoryView(): ReactNode {
  const { params } = useAddress();
  const [first, last] = params.get('commit')?.split('-') ?? [];
  const filter = {
    user: params.get('user'),
    permissionSet: params.get('set'),
    permission: params.get('permission'),
    actor: params.get('actor'),
    type: params.get('type'),
    from: first ?? params.get('from'),
    to: last,
  };
  const subtitle = params.has('at')
    ? 'What had happened by this moment, newest first.'
    : 'Newest first. Changes appear as they happen.';
  return (
    <Page title="History" subtitle={subtitle}>
      <HistoryOf filter={filter}>
        <Group gap="sm" align="start">
          <NameFilter param="user" label="User" kinds={['user']} />
          <NameFilter param="set" label="Set, group or profile" kinds={['set', 'group', 'profile', 'muting']} />
          <NameFilter param="permission" label="Permission" kinds={['permission']} />
          <NameFilter param="actor" label="Changed by" kinds={['user']} />
          <NativeSelect
            size="xs"
            w="9.5rem"
            label="Event"
            data={TYPES}
            value={filter.type ?? ''}
            onChange={(event) => setParams({ type: event.currentTarget.value })}
          />
          {first === undefined ? (
            <PeriodInputs unset="The beginning" />
          ) : (
            <Button
              size="xs"
              variant="light"
              mt={25}
              rightSection={<X size={14} />}
              onClick={() => setParams({ commit: undefined })}
            >
              Only commit {first}
            </Button>
          )}
        </Group>
      </HistoryOf>
    </Page>
  );
}
