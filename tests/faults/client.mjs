import { waitFor } from './patience.mjs';

/** Short enough that a stall makes the client repeat a request that is still under way. */
const GIVE_UP_MS = 5000;

const isAnswer = ({ status }) => status > 0 && status < 500 && ![401, 408, 429].includes(status);

/** A caller that uses an API key, or else signs in, and does so again when Redis has lost its session. */
export function clientOf({ url, password, key, onInternalError }) {
  let session;

  async function exchange(token, { method = 'POST', path, body, type, once, ms = GIVE_UP_MS }) {
    try {
      const response = await fetch(url + path, {
        method,
        signal: AbortSignal.timeout(ms),
        headers: {
          ...(token && { authorization: `Bearer ${token}` }),
          ...(body && { 'content-type': type ?? 'application/json' }),
          ...(once && { 'idempotency-key': once }),
        },
        body: type ? body : JSON.stringify(body),
      });
      const text = await response.text();
      if (response.status === 500) onInternalError(`${method} ${path}: ${text}`);
      return { status: response.status, body: text ? JSON.parse(text) : undefined };
    } catch {
      return { status: 0 };
    }
  }

  const signIn = () =>
    waitFor(
      'a sign-in',
      async () => {
        const body = { login: 'admin', password };
        return (await exchange(undefined, { path: '/api/auth/login', body, ms: 20_000 })).body
          ?.token;
      },
      250,
    );

  /** One try. Undefined means that the request may or may not have taken effect. */
  async function attempt(request) {
    const used = key ?? (session ??= signIn());
    const response = await exchange(await used, request);
    if (response.status === 401 && session === used) session = undefined;
    return isAnswer(response) ? response : undefined;
  }

  /** Repeats a request until it has a definite answer. */
  async function insist(request) {
    let tries = 0;
    const what = `an answer to ${request.method ?? 'POST'} ${request.path}`;
    // Each try waits longer, or a slow machine would only ever see requests that have been given up.
    const next = () => attempt({ ms: GIVE_UP_MS * Math.min(++tries, 6), ...request });
    return { ...(await waitFor(what, next, 200)), tries };
  }

  async function must(request) {
    const { status, body } = await insist(request);
    if (status >= 300) throw new Error(`${request.path} gave ${status}: ${JSON.stringify(body)}`);
    return body;
  }

  /** Every item of a list. */
  async function list(path) {
    const items = [];
    for (let cursor = ''; cursor !== undefined;) {
      const page = await must({ method: 'GET', path: `${path}?limit=1000${cursor}` });
      items.push(...page.items);
      cursor = page.nextCursor ? `&cursor=${encodeURIComponent(page.nextCursor)}` : undefined;
    }
    return items;
  }

  return { attempt, insist, must, list };
}
