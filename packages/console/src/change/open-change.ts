import { setParams } from '../location/use-address.ts';

export type Action = 'grant' | 'revoke';

/** The id says which record is meant, since a name that a past view shows may belong to another by now. */
export interface Named {
  readonly name: string;
  readonly id?: string;
}

export interface Subject {
  readonly user?: Named;
  readonly set?: Named & { readonly kind: string };
}

function paramsOf(action: Action | undefined, { user, set }: Subject): Record<string, string | undefined> {
  return {
    change: action,
    'change.user': user?.name,
    'change.userId': user?.id,
    'change.set': set?.name,
    'change.setId': set?.id,
    'change.kind': set?.kind,
  };
}

/** Opens the dialog. Whoever follows such a link still has to give a reason, see the preview and confirm. */
export function openChange(action: Action, subject: Subject = {}): void {
  setParams(paramsOf(action, subject), 'replace');
}

export function closeChange(further = {}): void {
  setParams(
    { ...paramsOf(undefined, {}), 'preview.filter': undefined, 'preview.sort': undefined, ...further },
    'replace',
  );
}
