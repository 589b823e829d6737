import { recordShape, type Shape } from '@orrery/expression';
import { durationMs } from '../definition/duration.js';
import type { StepDefinition } from '../definition/step-definition.js';
import { Refusal, within, type Place } from '../resolve/resolution.js';
import type { Step } from './action.js';
import type { ScopeCompiler } from './scope-compiler.js';

const DEFAULT_HTTP = { timeout: 'PT10S', retries: 2 };
const LONGEST_TIMEOUT_MS = 120_000;

const RESPONSE: Shape = recordShape({
  status: { kind: 'number' },
  headers: { kind: 'any' },
  body: { kind: 'any' },
  error: { kind: 'text' },
});

export function compileHttp(
  compiler: ScopeCompiler,
  place: Place,
  http: NonNullable<StepDefinition['http']>,
  compileSteps: (
    compiler: ScopeCompiler,
    place: Place,
    steps?: readonly StepDefinition[],
  ) => Step[],
): Step {
  const {
    body,
    sign,
    method = body === undefined ? 'GET' : 'POST',
    timeout,
    retries,
  } = { ...DEFAULT_HTTP, ...http };
  const timeoutMs = durationMs(timeout);
  if (timeoutMs <= 0 || timeoutMs > LONGEST_TIMEOUT_MS)
    throw new Refusal(within(place, 'timeout'), 'A timeout can be at most PT2M');
  if (method === 'GET' && body !== undefined)
    throw new Refusal(within(place, 'body'), 'A GET has no body');

  const headers = Object.entries(http.headers ?? {}).map(([name, value]) => {
    const own = within(place, 'headers', name);
    if (/^(host|connection|content-length|transfer-encoding|idempotency-key)$/i.test(name))
      throw new Refusal(own, 'The server sets this header');
    return [
      name.toLowerCase(),
      typeof value === 'string' ? compiler.template(own, value) : value,
    ] as const;
  });
  const url = compiler.url(within(place, 'url'), http.url);
  const branch = (name: 'success' | 'error' | 'finally'): Step[] =>
    compileSteps(compiler.with({ response: RESPONSE }), within(place, name), http[name]);
  return {
    kind: 'http',
    call: {
      method,
      url,
      headers,
      body: body === undefined ? undefined : compiler.template(within(place, 'body'), body),
      timeoutMs,
      retries,
      sign,
    },
    success: branch('success'),
    error: http.error && branch('error'),
    finally: branch('finally'),
  };
}
