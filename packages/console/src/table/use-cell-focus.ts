import { type FocusEvent, type KeyboardEvent, type RefObject, useLayoutEffect, useRef } from 'react';

const CONTROLS = 'a[href], button';

interface CellFocus {
  readonly ref: RefObject<HTMLTableSectionElement | null>;
  readonly onFocus: (event: FocusEvent<HTMLElement>) => void;
  readonly onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
}

/** Makes a table's body one tab stop, in which the arrow keys move: nobody tabs through 10,000 rows. */
export function useCellFocus(): CellFocus {
  const ref = useRef<HTMLTableSectionElement>(null);
  const last = useRef<HTMLElement>(null);

  function keepOneTabStop(): void {
    const controls = controlsOf(ref.current);
    const stop = controls.find((control) => control === last.current) ?? controls[0];
    for (const control of controls) control.tabIndex = control === stop ? 0 : -1;
  }
  // After every render, because rows come and go as the table scrolls.
  useLayoutEffect(keepOneTabStop);

  return {
    ref,
    onFocus: (event) => {
      last.current = event.target;
      keepOneTabStop();
    },
    onKeyDown: (event) => {
      if (event.altKey || event.metaKey || !(event.target instanceof HTMLElement)) return;
      const next = neighbour(event.target, event.key);
      if (next === undefined) return;
      event.preventDefault();
      next.focus();
    },
  };
}

function controlsOf(parent: Element | null | undefined): HTMLElement[] {
  return [...(parent?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])];
}

function neighbour(control: HTMLElement, key: string): HTMLElement | undefined {
  const row = control.closest('tr');
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const controls = controlsOf(row);
    return controls[controls.indexOf(control) + (key === 'ArrowLeft' ? -1 : 1)];
  }
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return undefined;
  const step = key === 'ArrowUp' ? 'previousElementSibling' : 'nextElementSibling';
  const column = control.closest('td')?.cellIndex ?? 0;
  for (let other = row?.[step]; other; other = other[step]) {
    const found = controlsOf(other.children[column])[0] ?? controlsOf(other).at(-1);
    if (found !== undefined) return found;
  }
  return undefined;
}
