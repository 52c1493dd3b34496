// This module has no imports, so that the CLI can show these defaults in its help without loading the server.

export const DEFAULT_DATA = '.permledger';
export const DEFAULT_ORG = 'default';
export const DEFAULT_PORT = 8080;
export const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_VERIFY_HOURS = 6;

export const ROLES = ['all', 'command', 'projector'] as const;
export type Role = (typeof ROLES)[number];

export const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export const ON_ROLLBACK = ['stop', 'follow'] as const;
export type OnRollback = (typeof ON_ROLLBACK)[number];
