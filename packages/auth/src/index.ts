export type { Credential, LocalCredential, TokenCredential } from './credential.ts';
export { holderOf, identify, unknownCaller } from './identify.ts';
export { hashToken, mintToken, orgOfToken, redactTokens } from './tokens.ts';
