import { LIMITS } from '@permledger/domain';

/** The CLI joins all pages, so it asks for the largest. */
export const LARGEST_PAGE = { limit: LIMITS.pageSize } as const;

export function momentText({ position, instant }: { position: number; instant: string }): string {
  return `position ${position}, ${instant}`;
}
