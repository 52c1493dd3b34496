import type { SalesforceErrorCode } from '@permledger/domain';

export type ErrorCode = SalesforceErrorCode;

/** Every other code is a 400. */
const STATUS: Partial<Record<ErrorCode, number>> = {
  INVALID_SESSION_ID: 401,
  INSUFFICIENT_ACCESS: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  REQUEST_LIMIT_EXCEEDED: 429,
  UNKNOWN_EXCEPTION: 500,
};

/** A refusal in Salesforce's terms. */
export class SalesforceError extends Error {
  override readonly name = 'SalesforceError';
  readonly errorCode: ErrorCode;
  readonly fields: readonly string[];

  constructor(errorCode: ErrorCode, message: string, fields: readonly string[] = []) {
    super(message);
    this.errorCode = errorCode;
    this.fields = fields;
  }

  get status(): number {
    return STATUS[this.errorCode] ?? 400;
  }
}

export function malformedQuery(message: string): SalesforceError {
  return new SalesforceError('MALFORMED_QUERY', message);
}

export function unsupported(feature: string): SalesforceError {
  return malformedQuery(`${feature} is not supported.`);
}

export function unknownObject(name: string, hint = ''): SalesforceError {
  return new SalesforceError('INVALID_TYPE', `sObject type '${name.slice(0, 80)}' is not supported. ${hint}`.trim());
}

export function notFound(detail: string): SalesforceError {
  return new SalesforceError('NOT_FOUND', `The requested resource does not exist: ${detail}`);
}

export function queryTimeout(limitMs: number): SalesforceError {
  const message = `The query ran for more than ${limitMs / 1000} s and was stopped. Filter on an id or a name.`;
  return new SalesforceError('QUERY_TIMEOUT', message);
}

export function tooComplicated(detail: string): SalesforceError {
  return new SalesforceError('QUERY_TOO_COMPLICATED', `${detail} Split the query into smaller ones.`);
}
