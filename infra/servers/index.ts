export { Daemon, freePort, LOOPBACK } from './daemon.ts';
export { startKafka } from './kafka.ts';
export { startPgBouncer } from './pgbouncer.ts';
export { type PostgresServer, startPostgres } from './postgres.ts';
export { orSkip, requireTool, serverFor } from './provide.ts';
export { type LocalServer, type Server, ServerUnavailable } from './server.ts';
