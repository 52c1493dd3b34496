import { LedgerError, quoted } from '@permledger/domain';

// Narrow enough to stand unescaped in a file name, a stream name and a Kafka topic.
const ORG_NAME = /^[a-z0-9][\w-]{0,62}$/i;

/** Checks an org's name and returns the one spelling under which it is stored: lower case. */
export function orgName(text: string): string {
  if (!ORG_NAME.test(text)) {
    const rule = 'use up to 63 letters, digits, "-" and "_", starting with a letter or a digit';
    throw new LedgerError('INVALID_NAME', `${quoted(text)} cannot name an org: ${rule}.`);
  }
  return text.toLowerCase();
}
