import type { Mistake } from '@orrery/documents';

/** Every error code of the API, with its status. Programs rely on these, so none changes or goes. */
export const PROBLEM_STATUS = {
  malformed_request: 400,
  malformed_body: 400,
  invalid_parameter: 400,
  invalid_filter: 400,
  result_too_large: 400,
  unauthenticated: 401,
  invalid_credentials: 401,
  forbidden: 403,
  cross_site_request: 403,
  not_found: 404,
  request_timeout: 408,
  unique_conflict: 409,
  version_conflict: 409,
  delete_restricted: 409,
  reference_in_use: 409,
  not_deleted: 409,
  destructive_change: 409,
  data_conflict: 409,
  broker_refused: 409,
  not_applicable: 409,
  wrong_state: 409,
  last_administrator: 409,
  body_too_large: 413,
  record_too_large: 413,
  too_many_rows: 413,
  unsupported_media_type: 415,
  validation_failed: 422,
  invalid_definition: 422,
  idempotency_key_reused: 422,
  action_failed: 422,
  unreadable_file: 422,
  spans_servers: 422,
  rate_limited: 429,
  headers_too_large: 431,
  internal_error: 500,
  call_failed: 502,
  unavailable: 503,
} as const;

export type ProblemCode = keyof typeof PROBLEM_STATUS;

export interface ProblemExtras {
  readonly errors?: readonly Mistake[];
  /** Seconds, for the `Retry-After` header. */
  readonly retryAfter?: number;
  readonly [member: string]: unknown;
}

/** A failure that the caller is told about, as RFC 9457 problem details. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly status: number;

  constructor(
    readonly code: ProblemCode,
    detail: string,
    readonly extras: ProblemExtras = {},
    options?: ErrorOptions,
  ) {
    super(detail, options);
    this.status = PROBLEM_STATUS[code];
  }
}

const MOST_ERRORS = 1000;

export function invalid(
  errors: readonly Mistake[],
  code: 'validation_failed' | 'invalid_definition' = 'validation_failed',
): Problem {
  const detail = errors.length === 1 ? '1 field is invalid' : `${errors.length} fields are invalid`;
  return new Problem(code, detail, { errors: errors.slice(0, MOST_ERRORS) });
}
