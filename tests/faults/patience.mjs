import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until the answer is truthy, and gives it. Gives undefined once `seconds` have passed. */
export async function poll(ask, { seconds, everyMs = 100 }) {
  const deadline = performance.now() + seconds * 1000;
  do {
    const answer = await ask();
    if (answer) return answer;
    await sleep(everyMs);
  } while (performance.now() < deadline);
  return undefined;
}

/** Like `poll`, for what the run cannot go on without. */
export async function waitFor(what, ask, everyMs) {
  const seconds = 180;
  const answer = await poll(ask, { seconds, everyMs });
  if (!answer) throw new Error(`Waited ${seconds} s for ${what}.`);
  return answer;
}
