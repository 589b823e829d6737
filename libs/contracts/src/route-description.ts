import type { z } from 'zod';

/** A zod schema, or a JSON Schema as it is. */
export type Described = z.ZodType | Readonly<Record<string, unknown>>;

/** One route, as `/openapi.json` shows it. */
export interface RouteDescription {
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** With its parameters in braces: `/api/auth/users/{id}`. */
  readonly path: string;
  /** Unique, and stable: generated clients name their methods after it. */
  readonly operationId: string;
  readonly tag: string;
  readonly summary: string;
  /** An object schema, with one property for each query parameter. */
  readonly query?: Described;
  readonly body?: Described;
  /** The body is a file: raw, or the part `file` of a form. */
  readonly upload?: boolean;
  /** 200 by default. */
  readonly status?: number;
  readonly answer?: Described;
  /** `application/json` by default. */
  readonly answerType?: string;
  /** By status. One from 400 on may also be a problem, as on every route. */
  readonly otherAnswers?: Readonly<Record<number, AnswerDescription>>;
}

export interface AnswerDescription {
  readonly description: string;
  /** By media type. */
  readonly content?: Readonly<Record<string, Described>> | undefined;
}
