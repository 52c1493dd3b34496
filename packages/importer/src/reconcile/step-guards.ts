import { LedgerError, normalizeId } from '@permledger/domain';
import { type Asker, requireRight } from '@permledger/domain/access';
import { sourcesOf } from '@permledger/domain/org';

/** A step can change anything, and can claim that the past is known. */
export function requireStepRights(asker: Asker): void {
  for (const right of ['ManageUsers', 'ManageProfilesPermissionsets', 'AssignPermissionSets'] as const) {
    requireRight(asker, right);
  }
}

export function otherOrg(known: string, given: string): LedgerError | undefined {
  if ((normalizeId(given) ?? given) === (normalizeId(known) ?? known)) return undefined;
  const detail = `This org follows the Salesforce org ${known}, not ${given}.`;
  return new LedgerError('OTHER_SALESFORCE_ORG', detail, { salesforceOrgId: known });
}

export function requireSameOrg({ state }: Pick<Asker, 'state'>, given: string | undefined): void {
  const known = sourcesOf(state).salesforceOrgId.current;
  const refusal = given !== undefined && known !== undefined && otherOrg(known, given);
  if (refusal) throw refusal;
}
