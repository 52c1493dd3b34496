import { Kbd } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { openView, useParam } from '../location/use-address.ts';
import { placeOf } from '../names/kinds.ts';
import { Finder } from './finder.tsx';

export function GlobalSearch(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const focus = (): void => input.current?.focus();
  useHotkeys([
    ['/', focus],
    ['shift+/', focus],
    ['mod+K', focus],
  ]);

  return (
    <Finder
      ref={input}
      flex="0 1 34rem"
      miw={0}
      aria-label="Search"
      placeholder="Search users, sets, groups and permissions"
      leftSection={<Search size={16} />}
      rightSection={<Kbd size="xs">/</Kbd>}
      at={useParam('at')}
      value={text}
      onChange={setText}
      onPick={(target) => {
        setText('');
        openView(...placeOf(target));
      }}
    />
  );
}
