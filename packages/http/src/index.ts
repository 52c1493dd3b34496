export { type AppOptions, createApp, credentialOf } from './app.ts';
export type { Credential, TokenCredential } from './credentials.ts';
export { decodeCursor, encodeCursor } from './cursors.ts';
export { inProcessFetch, type LocalCredential } from './in-process.ts';
export { problemOf, sendProblem, setProblemHeaders } from './problems.ts';
export { type Call, serveRoute } from './serve-route.ts';
export { type ServerSentEvent, serveStream } from './serve-stream.ts';
export { STATUS_OF } from './statuses.ts';
export { hashToken, type MintedToken, mintToken, orgOfToken, redactTokens } from './tokens.ts';
