import { Problem, PROBLEM_STATUS, type ProblemCode, type ServiceName } from '@orrery/contracts';
import { z } from 'zod';

const problemSchema = z.looseObject({
  code: z.custom<ProblemCode>((code) => typeof code === 'string' && code in PROBLEM_STATUS),
  detail: z.string(),
});

export const unknownCall = (name: string): Problem =>
  new Problem(
    'unavailable',
    `This service does not answer ${name}. Check the services' URLs and versions`,
  );

/** The problem that a sibling answered with. */
export function problemFrom(service: ServiceName, status: number, body: string): Problem {
  const problem = problemSchema.safeParse(parseOrEmpty(body));
  if (!problem.success || problem.data.code === 'unauthenticated') {
    const detail = `The ${service} service refused a call with status ${status}. Check its URL and that ORRERY_SECRET is the same`;
    return new Problem('unavailable', detail);
  }
  const { code, detail, type, title, status: repeated, traceId, ...extras } = problem.data;
  return new Problem(code, detail, extras);
}

export function parseOrEmpty(body: string): object {
  try {
    const json: unknown = JSON.parse(body);
    return typeof json === 'object' && json !== null ? json : {};
  } catch {
    return {};
  }
}
