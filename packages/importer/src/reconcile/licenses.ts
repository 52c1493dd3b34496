import { KEY_PREFIX, type LicenseKind, type SetKind } from '@permledger/domain';
import { recordLicense } from '@permledger/domain/commits';
import type { License } from '@permledger/domain/org';
import type { Reference } from '../batch/tables.ts';
import type { Importing } from './importing.ts';

/** Names of user licences are labels, such as "Salesforce Platform". These are the ones of a single word. */
const ONE_WORD_USER_LICENSES = /^(salesforce|identity|guest|platform|content)$/i;

/** A set's file does not say which kind of licence it names, so the name's shape has to. */
function kindOf({ id, name = '' }: Reference, holder: SetKind): LicenseKind {
  if (id !== undefined) return id.startsWith(KEY_PREFIX.userLicense) ? 'user' : 'permissionSet';
  return holder === 'profile' || name.includes(' ') || ONE_WORD_USER_LICENSES.test(name) ? 'user' : 'permissionSet';
}

/** The licence that a set or a profile names. */
export function licenseFor(importing: Importing, reference: Reference, holder: SetKind): License {
  return licenseOfKind(
    importing,
    reference,
    kindOf(reference, holder),
    reference.id === undefined && holder !== 'profile',
  );
}

/** The licence of that name or id. One that is not known is created, without a seat limit. */
export function licenseOfKind(
  { draft, state, ids, warnings }: Importing,
  reference: Reference,
  kind: LicenseKind,
  mayBeOther = false,
): License {
  const { id, name = id ?? '' } = reference;
  let license =
    state.licenses[kind].find(name) ??
    ids.find(state.licenses[kind], id) ??
    (mayBeOther ? state.licenses[kind === 'user' ? 'permissionSet' : 'user'].find(name) : undefined);
  if (!license) {
    license = recordLicense(draft, kind, name);
    warnings.add('unknownLicense', name);
  }
  ids.link(id, license.id);
  return license;
}
