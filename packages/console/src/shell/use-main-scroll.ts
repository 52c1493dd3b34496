import { type RefObject, useEffect } from 'react';
import { savedScroll, trackScroll } from '../location/scroll-memory.ts';
import { useHistoryEntry } from '../location/use-address.ts';

const NAME = 'main';

/** Makes the scrolling part of the shell behave as a page does: a new `page` starts at its top, and Back returns. */
export function useMainScroll(main: RefObject<HTMLElement | null>, page: string): void {
  const entry = useHistoryEntry();
  useEffect(() => trackScroll(NAME, () => main.current?.scrollTop ?? 0), [main]);

  useEffect(() => {
    main.current?.scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [main, page]);

  useEffect(() => {
    const box = main.current;
    const top = savedScroll(NAME);
    if (!box || !top) return undefined;
    // The view is still loading, so the position is tried as the content grows, until it is reached or the reader scrolls.
    const stop = (): void => {
      growth.disconnect();
      box.removeEventListener('wheel', stop);
    };
    const restore = (): void => {
      box.scrollTo(0, top);
      if (box.scrollTop >= top - 1) stop();
    };
    const growth = new MutationObserver(restore);
    growth.observe(box, { childList: true, subtree: true });
    box.addEventListener('wheel', stop);
    restore();
    return stop;
  }, [main, entry]);
}
