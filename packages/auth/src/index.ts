export type { Credential, LocalCredential, TokenCredential } from './credential.ts';
export { authenticate, holderOf, identify, type Principal, requireWritable, unknownCaller } from './identify.ts';
export { hashToken, mintToken, orgOfToken, redactTokens } from './tokens.ts';
