import { Button, Group, NativeSelect, Radio, Stack, Textarea, TextInput } from '@mantine/core';
import { LIMITS } from '@permledger/api';
import type { ReactNode } from 'react';
import { Finder } from '../search/finder.tsx';
import { useSession } from '../session/session.ts';
import { useZone } from '../time/use-zone.ts';
import type { Action } from './open-change.ts';
import type { Proposal } from './proposal.ts';
import { type DelegatedSet, useChangeRights } from './use-change-rights.ts';

export interface Fields {
  readonly action: Action;
  readonly user: string;
  readonly set: string;
  /** Known when the dialog was opened on a record, until its name is edited. */
  readonly userId: string | undefined;
  readonly setId: string | undefined;
  /** Known when the set was picked and not typed. It tells a set from a group of the same name. */
  readonly kind: string | undefined;
  readonly reason: string;
  readonly expiresAt: string | undefined;
}

export function proposalOf({ action, user, userId, set, setId, kind, reason, expiresAt }: Fields): Proposal {
  const assignment = {
    user: userId ?? user.trim(),
    permissionSet: setId ?? (kind === undefined ? set.trim() : `${kind}:${set}`),
  };
  return {
    reason: reason.trim(),
    commands: [
      action === 'grant'
        ? { type: 'AssignPermissionSet', ...assignment, expiresAt }
        : { type: 'RevokeAssignment', ...assignment },
    ],
  };
}

interface Props {
  readonly fields: Fields;
  readonly busy: boolean;
  readonly onChange: (fields: Fields) => void;
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}

export function ChangeForm({ fields, busy, onChange, onSubmit, children }: Props): ReactNode {
  const zone = useZone();
  const { can } = useSession();
  const { onlySets } = useChangeRights();
  const change = (changes: Partial<Fields>): void => onChange({ ...fields, ...changes });
  const firstEmpty = (['user', 'set'] as const).find((name) => fields[name] === '') ?? 'reason';
  const focusOn = (name: string): object => (name === firstEmpty ? { 'data-autofocus': true } : {});
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {/* What is confirmed must be what was previewed, so nothing can be edited while a preview is on its way. */}
      <Stack gap="sm" inert={busy}>
        <Radio.Group
          aria-label="Action"
          value={fields.action}
          onChange={(action) => change({ action: action === 'revoke' ? action : 'grant' })}
        >
          <Group>
            <Radio value="grant" label="Grant" />
            <Radio value="revoke" label="Revoke" />
          </Group>
        </Radio.Group>
        {can('ViewSetup') ? (
          <Finder
            label="User"
            required
            {...focusOn('user')}
            kinds={['user']}
            value={fields.user}
            onChange={(user) => change({ user, userId: undefined })}
            onPick={({ name }) => change({ user: name, userId: undefined })}
            onEnter={() => undefined}
          />
        ) : (
          <TextInput
            label="User"
            description="The whole username. Suggestions take the ViewSetup permission."
            required
            spellCheck={false}
            {...focusOn('user')}
            value={fields.user}
            onChange={({ currentTarget }) => change({ user: currentTarget.value, userId: undefined })}
          />
        )}
        {onlySets ? (
          <NativeSelect
            label="Permission set or group"
            description="Those that are delegated to you."
            required
            {...focusOn('set')}
            data={choicesOf(onlySets)}
            value={onlySets.find(({ id }) => id === fields.setId)?.id ?? ''}
            onChange={({ currentTarget }) => {
              const chosen = onlySets.find(({ id }) => id === currentTarget.value);
              change({ set: chosen?.name ?? '', setId: chosen?.id, kind: chosen?.kind });
            }}
          />
        ) : (
          <Finder
            label="Permission set or group"
            required
            {...focusOn('set')}
            kinds={['set', 'group']}
            value={fields.set}
            onChange={(set) => change({ set, setId: undefined, kind: undefined })}
            onPick={({ name, kind }) => change({ set: name, setId: undefined, kind })}
            onEnter={() => undefined}
          />
        )}
        <Textarea
          label="Reason"
          description="It stays in the history for ever."
          required
          {...focusOn('reason')}
          rows={2}
          maxLength={LIMITS.reasonLength}
          value={fields.reason}
          onChange={({ currentTarget }) => {
            currentTarget.setCustomValidity(currentTarget.value.trim() === '' ? 'Give a reason.' : '');
            change({ reason: currentTarget.value });
          }}
        />
        {fields.action === 'grant' && (
          <TextInput
            type="datetime-local"
            label="Expires"
            description={`Optional, in ${zone.name}.`}
            defaultValue={fields.expiresAt && zone.toInput(fields.expiresAt).slice(0, -3)}
            onChange={({ currentTarget }) => {
              const instant = zone.fromInput(currentTarget.value);
              // An expiry that cannot be read must never turn into a lasting grant.
              currentTarget.setCustomValidity(
                instant === undefined && currentTarget.value !== '' ? 'Check the date.' : '',
              );
              change({ expiresAt: instant === undefined ? undefined : new Date(instant).toISOString() });
            }}
          />
        )}
      </Stack>
      <Stack gap="sm" mt="md">
        {children}
        <Button type="submit" ml="auto" loading={busy}>
          Preview
        </Button>
      </Stack>
    </form>
  );
}

function choicesOf(sets: readonly DelegatedSet[]): { value: string; label: string }[] {
  const choices = sets.map(({ id, kind, name }) => ({ value: id, label: kind === 'group' ? `${name} (group)` : name }));
  return [{ value: '', label: 'Choose one' }, ...choices];
}
