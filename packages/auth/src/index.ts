export type { BearerCredential, Credential, JwtVerifier, LocalCredential, TokenCredential } from './credential.ts';
export { authenticate, holderOf, identify, type Principal, requireWritable, unknownCaller } from './identify.ts';
export { hashToken, isJwt, mintToken, orgOfToken, redactTokens } from './tokens.ts';
