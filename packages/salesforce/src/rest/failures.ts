import type { ProblemCode } from '@permledger/domain';
import { type ErrorCode, SalesforceError } from '../errors.ts';

const CODE_OF: Partial<Record<ProblemCode, ErrorCode>> = {
  UNAUTHENTICATED: 'INVALID_SESSION_ID',
  TOKEN_REJECTED: 'INVALID_SESSION_ID',
  NOT_LINKED: 'INSUFFICIENT_ACCESS',
  FORBIDDEN: 'INSUFFICIENT_ACCESS',
  READ_ONLY_TOKEN: 'INSUFFICIENT_ACCESS_OR_READONLY',
  ROUTE_NOT_FOUND: 'NOT_FOUND',
  ORG_NOT_FOUND: 'NOT_FOUND',
  RATE_LIMITED: 'REQUEST_LIMIT_EXCEEDED',
  INTERNAL: 'UNKNOWN_EXCEPTION',
  INVALID_REQUEST: 'JSON_PARSER_ERROR',

  NOT_FOUND: 'INVALID_CROSS_REFERENCE_KEY',
  WRONG_KIND: 'INVALID_CROSS_REFERENCE_KEY',
  AMBIGUOUS_NAME: 'INVALID_CROSS_REFERENCE_KEY',
  ASSIGNMENT_NOT_HELD: 'INVALID_CROSS_REFERENCE_KEY',
  DUPLICATE_NAME: 'DUPLICATE_DEVELOPER_NAME',
  DUPLICATE_ASSIGNMENT: 'DUPLICATE_VALUE',
  INVALID_PERMISSION: 'INVALID_OR_NULL_FOR_RESTRICTED_PICKLIST',
  NOT_PERMISSIONABLE: 'INVALID_OR_NULL_FOR_RESTRICTED_PICKLIST',
  IN_USE: 'DELETE_FAILED',
  READ_ONLY: 'INSUFFICIENT_ACCESS_OR_READONLY',
  NO_SEAT_LEFT: 'LICENSE_LIMIT_EXCEEDED',
  INVALID_NAME: 'FIELD_INTEGRITY_EXCEPTION',
  INVALID_PERIOD: 'FIELD_INTEGRITY_EXCEPTION',
  EXPIRY_NOT_ALLOWED: 'FIELD_INTEGRITY_EXCEPTION',
  MISSING_PREREQUISITE: 'FIELD_INTEGRITY_EXCEPTION',
  HAS_DEPENDANTS: 'FIELD_INTEGRITY_EXCEPTION',
  IMPLIED_PERMISSION: 'FIELD_INTEGRITY_EXCEPTION',
  INVALID_MEMBER: 'FIELD_INTEGRITY_EXCEPTION',
  NOT_SESSION_BASED: 'FIELD_INTEGRITY_EXCEPTION',
  LICENSE_MISMATCH: 'FIELD_INTEGRITY_EXCEPTION',
  POLICY_VIOLATION: 'FIELD_INTEGRITY_EXCEPTION',
  LAST_ADMINISTRATOR: 'FIELD_INTEGRITY_EXCEPTION',
};

/** The ledger's refusal in Salesforce's terms, if Salesforce has any for it. */
export function inSalesforceTerms(code: ProblemCode, detail: string): SalesforceError | undefined {
  const errorCode = CODE_OF[code];
  // Scripts match on these words.
  const message = code === 'LICENSE_MISMATCH' ? `The user license doesn't match. ${detail}` : detail;
  return errorCode && new SalesforceError(errorCode, message);
}

interface Failure {
  readonly status: number;
  readonly body: readonly [{ message: string; errorCode: string; fields: readonly string[] }];
}

/** Salesforce's error array. A problem that Salesforce has no code for, such as POINT_IN_FUTURE, keeps its own. */
export function failureOf(cause: unknown, problemOf: () => { code: string; detail: string; status: number }): Failure {
  if (cause instanceof SalesforceError) {
    const { status, message, errorCode, fields } = cause;
    return { status, body: [{ message, errorCode, fields }] };
  }
  const { code, detail, status } = problemOf();
  const error = inSalesforceTerms(code as ProblemCode, detail);
  if (error) return failureOf(error, problemOf);
  return { status, body: [{ message: detail, errorCode: status === 503 ? 'SERVER_UNAVAILABLE' : code, fields: [] }] };
}
