export { closeOnSignal, serve, type Server, type ServerOptions } from './server.ts';
export type { Finding, Verifier } from './verification/verifier.ts';
