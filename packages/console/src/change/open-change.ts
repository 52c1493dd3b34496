import { setParams } from '../location/use-address.ts';

export type Action = 'grant' | 'revoke';

export interface Subject {
  readonly user?: string;
  readonly set?: { readonly kind: string; readonly name: string };
}

/** Opens the dialog. Whoever follows such a link still has to give a reason, see the preview and confirm. */
export function openChange(action: Action, { user, set }: Subject = {}): void {
  setParams({ change: action, 'change.user': user, 'change.set': set?.name, 'change.kind': set?.kind }, 'replace');
}

export const CLOSED = {
  change: undefined,
  'change.user': undefined,
  'change.set': undefined,
  'change.kind': undefined,
};
