import { hidePasswords } from '@orrery/service-kit';

export interface Verdict {
  readonly status: 'ok' | 'warning' | 'failed';
  /** What was found and, unless all is well, what to do. */
  readonly detail: string;
}

export interface Finding extends Verdict {
  readonly name: string;
}

export const ok = (detail: string): Verdict => ({ status: 'ok', detail });
export const warning = (detail: string): Verdict => ({ status: 'warning', detail });
export const failed = (detail: string): Verdict => ({ status: 'failed', detail });

const LIMIT_SECONDS = 15;

/** Runs one check. One that throws or hangs has failed, and `hint` then says where to look. */
export async function examine(
  name: string,
  check: () => Promise<Verdict> | Verdict,
  hint = '',
): Promise<Finding> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const error = new Error(`No answer in ${LIMIT_SECONDS} s`);
    timer = setTimeout(() => reject(error), LIMIT_SECONDS * 1000);
  });
  const { status, detail } = await Promise.race([(async () => check())(), late]).catch(
    (error: unknown) => failed(hint ? `${reasonOf(error)}. ${hint}` : reasonOf(error)),
  );
  clearTimeout(timer);
  return { name, status, detail: hidePasswords(detail) };
}

/** `fetch` and sockets keep the real reason in `cause` or `errors`. */
function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  if (error instanceof TypeError && error.cause) return reasonOf(error.cause);
  return error instanceof Error ? error.message : String(error);
}
