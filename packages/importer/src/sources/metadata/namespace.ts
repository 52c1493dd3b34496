import { LedgerError, quoted } from '@permledger/domain';

/** CumulusCI's tokens: `%%%NAMESPACE%%%` in text, `___NAMESPACE___` in file names. */
const PLACEHOLDER = /(%%%|___)(NAMESPACE(?:_DOT|_OR_C|D_ORG|D_ORG_OR_C|D_RT)?)\1/g;

export function checkNamespace(namespace: string | undefined): void {
  if (namespace === undefined || /^(?=.{1,15}$)[a-z](?:_?[a-z0-9])*$/i.test(namespace)) return;
  throw new LedgerError(
    'INVALID_CONFIGURATION',
    `${quoted(namespace)} is not a namespace: give up to 15 letters, digits and single underscores, such as npsp.`,
  );
}

/** Fills namespace placeholders, or drops them when there is no namespace. */
export function fillNamespace(text: string, namespace: string | undefined): string {
  if (!text.includes('NAMESPACE')) return text;
  return text.replace(PLACEHOLDER, (_whole, _fence, token: string) => {
    if (token.endsWith('_OR_C')) return namespace ?? 'c';
    if (namespace === undefined) return '';
    return token.endsWith('_DOT') || token.endsWith('_RT') ? `${namespace}.` : `${namespace}__`;
  });
}
