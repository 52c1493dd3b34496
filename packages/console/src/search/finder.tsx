import { Combobox, Group, Loader, Text, TextInput, type TextInputProps, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { SearchMatch } from '@permledger/api';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactNode, type Ref, useEffect } from 'react';
import { messageOf } from '../ledger/errors.ts';
import { type Kind, KINDS, type Target } from '../names/kinds.ts';
import { useSession } from '../session/session.ts';
import { typedPermission, withTyped } from './suggestions.ts';

const SUGGESTIONS = 10;

export interface FinderProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  readonly ref?: Ref<HTMLInputElement>;
  readonly kinds?: Kind[];
  /** The moment whose names are offered. Default: now. */
  readonly at?: string | undefined;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly onPick: (target: Target) => void;
  /** Enter was pressed with no suggestion chosen. Without it, Enter takes a permission as typed, or else the best match. */
  readonly onEnter?: () => void;
}

/** A text field that completes the names of users, sets and permissions. */
export function Finder({ kinds, at, value, onChange, onPick, onEnter, onBlur, ...input }: FinderProps): ReactNode {
  const { client } = useSession();
  const combobox = useCombobox();
  const { dropdownOpened: opened, resetSelectedOption } = combobox;
  const [q] = useDebouncedValue(value.slice(0, 200), 100);
  const { data, error, isFetching } = useQuery({
    queryKey: ['suggestions', q, kinds, at],
    queryFn: ({ signal }) => client.search({ q, kind: kinds, at, limit: SUGGESTIONS }, { signal }),
    enabled: opened,
    placeholderData: keepPreviousData,
  });
  const typed = typedPermission(value, kinds);
  const matches = error ? [] : withTyped(data?.matches ?? [], typed);
  useEffect(resetSelectedOption, [data, opened, resetSelectedOption]);

  function pick(match: SearchMatch | undefined, named = data?.position): void {
    if (match === undefined) return;
    combobox.closeDropdown();
    onPick({ kind: match.kind, name: match.name, named });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    if (opened && combobox.getSelectedOptionIndex() >= 0) return;
    if (onEnter) {
      combobox.closeDropdown();
      onEnter();
    } else if (typed) {
      pick(typed);
    } else if (value.trim() !== '') {
      // Asked afresh: the suggestions on show may still be those for the text before the last key.
      client.search({ q: value, kind: kinds, at, limit: 1 }).then(
        (found) => pick(found.matches[0], found.position),
        () => combobox.openDropdown(),
      );
    }
  }

  return (
    <Combobox
      store={combobox}
      width="max-content"
      position="bottom-start"
      shadow="md"
      keepMounted={false}
      // Beside its field, a screen reader finds the list in the same landmark or dialog. Fixed, nothing clips it.
      withinPortal={false}
      floatingStrategy="fixed"
      onOptionSubmit={(index) => pick(matches[Number(index)])}
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          role="combobox"
          aria-autocomplete="list"
          spellCheck={false}
          {...input}
          rightSection={opened && isFetching ? <Loader size={14} /> : input.rightSection}
          value={value}
          onChange={(event) => {
            onChange(event.currentTarget.value);
            resetSelectedOption();
            combobox.openDropdown();
          }}
          onKeyDown={onKeyDown}
          onClick={() => combobox.openDropdown()}
          onBlur={(event) => {
            combobox.closeDropdown();
            onBlur?.(event);
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown miw="22rem" maw="min(44rem, 94vw)">
        <Combobox.Options aria-label="Suggestions">
          {matches.map((match, index) => (
            <Suggestion key={index} index={index} match={match} />
          ))}
          {matches.length === 0 && (
            <Combobox.Empty role="option" aria-disabled aria-selected={false}>
              {(error && messageOf(error)) ??
                (data ? `Nothing by that name${at === undefined ? '' : ' at this moment'}` : 'Searching…')}
            </Combobox.Empty>
          )}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}

function Suggestion({ index, match: { kind, name, label } }: { index: number; match: SearchMatch }): ReactNode {
  const { icon: Icon, noun } = KINDS[kind];
  return (
    <Combobox.Option value={String(index)}>
      <Group gap="xs" wrap="nowrap">
        <Icon size={15} style={{ flex: 'none' }} />
        <Text span inherit truncate>
          {name}
        </Text>
        <Text span size="xs" opacity={0.85} ml="auto" pl="md" maw="45%" flex="none" truncate>
          {label && label !== name ? `${noun} · ${label}` : noun}
        </Text>
      </Group>
    </Combobox.Option>
  );
}
