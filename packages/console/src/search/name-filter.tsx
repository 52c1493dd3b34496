import { CloseButton } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { setParams, useParam } from '../location/use-address.ts';
import type { Kind } from '../names/kinds.ts';
import { Finder } from './finder.tsx';

interface Props {
  readonly param: string;
  readonly label: string;
  readonly kinds: Kind[];
  readonly placeholder?: string;
  readonly width?: string;
  /** For a parameter whose record is followed by its id: the name that it has at the chosen moment. */
  readonly currentName?: string | undefined;
}

/** Sets one parameter of the URL to a name, with completion. A name that is not offered is taken as typed. */
export function NameFilter({
  param,
  label,
  kinds,
  placeholder = 'Any',
  width = '10rem',
  currentName,
}: Props): ReactNode {
  const given = useParam(param);
  const value = currentName ?? given ?? '';
  const [draft, setDraft] = useState<string>();

  function accept(name: string | undefined): void {
    setDraft(undefined);
    if (name !== undefined && name.trim() !== value) setParams({ [param]: name.trim(), [`${param}.id`]: undefined });
  }

  return (
    <Finder
      size="xs"
      w={width}
      label={label}
      placeholder={placeholder}
      kinds={kinds}
      at={useParam('at')}
      value={draft ?? value}
      onChange={setDraft}
      onPick={({ name }) => accept(name)}
      onEnter={() => accept(draft)}
      onBlur={() => accept(draft)}
      rightSection={value && <CloseButton size="sm" aria-label={`Clear ${label}`} onClick={() => accept('')} />}
    />
  );
}
