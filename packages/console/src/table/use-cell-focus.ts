import { type FocusEvent, type KeyboardEvent, type RefObject, useLayoutEffect, useRef } from 'react';

const CONTROLS = 'a[href], button';

interface Rows {
  /** The box that scrolls. It holds the focus whenever the focused row is not drawn, so that keys keep working. */
  readonly scroller: RefObject<HTMLElement | null>;
  readonly count: number;
  readonly perPage: () => number;
  readonly scrollTo: (row: number) => void;
}

interface CellFocus {
  readonly onFocus: (event: FocusEvent<HTMLElement>) => void;
  readonly onBlur: () => void;
  readonly onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
}

interface Place {
  readonly row: number;
  readonly column: number;
}

/** Makes a table's body one tab stop, in which the arrow and paging keys move. The handlers go on the scroller. */
export function useCellFocus({ scroller, count, perPage, scrollTo }: Rows): CellFocus {
  const last = useRef<HTMLElement>(null);
  const hasFocus = useRef(false);
  /** Where the focus goes once that row has been scrolled to and drawn. */
  const wanted = useRef<Place>(undefined);

  function keepOneTabStop(): void {
    const controls = controlsOf(scroller.current?.querySelector('tbody'));
    const stop = controls.find((control) => control === last.current) ?? controls[0];
    for (const control of controls) control.tabIndex = control === stop ? 0 : -1;
  }

  function keepFocus(): void {
    const place = wanted.current;
    const row = place && scroller.current?.querySelector(`tr[data-index="${place.row}"]`);
    if (row) wanted.current = undefined;
    const control = row && controlIn(row, place.column);
    if (control) control.focus();
    else if (hasFocus.current && last.current?.isConnected === false) scroller.current?.focus({ preventScroll: true });
  }

  // After every render, because rows come and go as the table scrolls.
  useLayoutEffect(() => {
    keepFocus();
    keepOneTabStop();
  });

  function rowAfter(key: string, row: number): number | undefined {
    if (key === 'PageDown') return Math.min(count - 1, row + perPage());
    if (key === 'PageUp') return Math.max(0, row - perPage());
    return key === 'Home' ? 0 : key === 'End' ? count - 1 : undefined;
  }

  return {
    onFocus: ({ target }) => {
      hasFocus.current = placeOf(target) !== undefined;
      if (hasFocus.current) last.current = target;
      keepOneTabStop();
    },
    onBlur: () => {
      hasFocus.current = false;
    },
    onKeyDown: (event) => {
      if (event.altKey || event.metaKey || !(event.target instanceof HTMLElement)) return;
      const from = wanted.current ?? placeOf(event.target);
      if (from === undefined) return;
      const row = rowAfter(event.key, from.row);
      const next = neighbour(event.target, event.key);
      if (next === undefined && row === undefined) return;
      event.preventDefault();
      next?.focus();
      if (row === undefined) return;
      wanted.current = { row, column: from.column };
      scrollTo(row);
      keepFocus();
    },
  };
}

function placeOf(control: HTMLElement): Place | undefined {
  const cell = control.closest('td');
  return cell ? { row: Number(cell.parentElement?.dataset.index), column: cell.cellIndex } : undefined;
}

function controlIn(row: Element, column: number): HTMLElement | undefined {
  return controlsOf(row.children[column])[0] ?? controlsOf(row).at(-1);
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
    const found = controlIn(other, column);
    if (found !== undefined) return found;
  }
  return undefined;
}
