import { isLoopback, LedgerError } from '@permledger/domain';

/**
 * The origin to which a secret may be sent. `what` says where the address came from. No message repeats the address,
 * since what was pasted in its place may be a secret, such as an auth URL.
 */
export function safeOrigin(address: string, what: string): string {
  const refuse = (cause: string): never => {
    throw new LedgerError('INVALID_CONFIGURATION', `${what} ${cause}.`);
  };
  const text = address.trim();
  const withScheme = text.includes('://') ? text : `https://${text}`;
  const example = 'such as https://acme.my.salesforce.com';
  if (!URL.canParse(withScheme)) refuse(`must be an org's address, ${example}`);
  const url = new URL(withScheme);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && isLoopback(url.hostname))) {
    refuse('must start with https://. Plain http is for loopback addresses only');
  }
  if (url.username || url.password) refuse('must not hold a name or a password');
  if (/\.(lightning\.force|salesforce-setup)\.com$/.test(url.hostname)) {
    refuse(`is the address of Salesforce's pages. Give the org's My Domain address, ${example}`);
  }
  if (/[^/]/.test(url.pathname) || url.search || url.hash) refuse(`must have no path, ${example}`);
  return url.origin;
}
