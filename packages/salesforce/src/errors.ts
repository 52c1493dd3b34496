const STATUS = {
  INVALID_SESSION_ID: 401,
  INSUFFICIENT_ACCESS: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  REQUEST_LIMIT_EXCEEDED: 429,
  UNKNOWN_EXCEPTION: 500,

  ALL_OR_NONE_OPERATION_ROLLED_BACK: 400,
  DELETE_FAILED: 400,
  DUPLICATE_DEVELOPER_NAME: 400,
  DUPLICATE_USERNAME: 400,
  DUPLICATE_VALUE: 400,
  EXCEEDED_ID_LIMIT: 400,
  FIELD_INTEGRITY_EXCEPTION: 400,
  INSUFFICIENT_ACCESS_OR_READONLY: 400,
  INVALID_CROSS_REFERENCE_KEY: 400,
  INVALID_FIELD: 400,
  INVALID_FIELD_FOR_INSERT_UPDATE: 400,
  INVALID_OR_NULL_FOR_RESTRICTED_PICKLIST: 400,
  INVALID_QUERY_FILTER_OPERATOR: 400,
  INVALID_QUERY_LOCATOR: 400,
  INVALID_TYPE: 400,
  JSON_PARSER_ERROR: 400,
  LICENSE_LIMIT_EXCEEDED: 400,
  MALFORMED_ID: 400,
  MALFORMED_QUERY: 400,
  MALFORMED_SEARCH: 400,
  MISSING_ARGUMENT: 400,
  NUMBER_OUTSIDE_VALID_RANGE: 400,
  QUERY_TIMEOUT: 400,
  QUERY_TOO_COMPLICATED: 400,
  REQUIRED_FIELD_MISSING: 400,
  STRING_TOO_LONG: 400,
} as const;

export type ErrorCode = keyof typeof STATUS;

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
    return STATUS[this.errorCode];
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
