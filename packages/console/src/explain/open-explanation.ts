import { setParams } from '../location/use-address.ts';
import type { Target } from '../names/kinds.ts';

/** Without `at`, the explanation is for the time control's moment, and follows it. */
export function openExplanation({ name, id, named }: Target, permission: string, at?: string): void {
  setParams({ why: permission, 'why.user': name, 'why.id': id, 'why.named': named?.toString(), 'why.at': at });
}

export function closeExplanation(): void {
  setParams({
    why: undefined,
    'why.user': undefined,
    'why.id': undefined,
    'why.named': undefined,
    'why.at': undefined,
  });
}
