import { LedgerError, type PermissionKind, quoted } from '@permledger/domain';

export const NAMESPACE = /^(?=.{1,15}$)[a-z](?:_?[a-z0-9])*$/i;

/** CumulusCI's tokens: `%%%NAMESPACE%%%` in text, `___NAMESPACE___` in file names. */
const PLACEHOLDER = /(%%%|___)(NAMESPACE(?:_DOT|_OR_C|D_ORG|D_ORG_OR_C|D_RT)?)\1/g;

/** Empty text stands for no namespace. */
export function checkNamespace(namespace: string | undefined): void {
  if (!namespace || NAMESPACE.test(namespace)) return;
  throw new LedgerError(
    'INVALID_CONFIGURATION',
    `${quoted(namespace)} is not a namespace: give up to 15 letters, digits and single underscores, such as npsp.`,
  );
}

/** Fills namespace placeholders, or drops them when there is no namespace. */
export function fillNamespace(text: string, namespace: string | undefined): string {
  if (!text.includes('NAMESPACE')) return text;
  return text.replace(PLACEHOLDER, (_whole, _fence, token: string) => {
    if (token.endsWith('_OR_C')) return namespace || 'c';
    if (!namespace) return '';
    return token.endsWith('_DOT') || token.endsWith('_RT') ? `${namespace}.` : `${namespace}__`;
  });
}

/** A custom object or field that has a suffix and no prefix, such as `Job__c`. */
const isOwnCustomName = (name: string): boolean =>
  name.split('__').length === 2 && /__(c|pc|e|b|x|mdt|kav)$/i.test(name);

/** The name that an org gives to what a namespaced project calls `name`. Standard and foreign names stay as they are. */
export function qualify(kind: PermissionKind, name: string, namespace: string | undefined): string {
  if (!namespace || kind === 'system') return name;
  const custom = (part: string): string => (isOwnCustomName(part) ? `${namespace}__${part}` : part);
  const own = (part: string): string => (/__|[.-]/.test(part) ? custom(part) : `${namespace}__${part}`);
  if (kind === 'object' || kind === 'field') return name.split('.').map(custom).join('.');
  if (kind !== 'recordType') return own(name);
  const [object = '', recordType = ''] = name.split('.');
  return `${custom(object)}.${/^(Master|PersonAccount)$/.test(recordType) ? recordType : own(recordType)}`;
}
