// What a process costs, from Linux's /proc.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from './figures.mjs';

/** The CPU time so far of a process and its descendants, which include an embedded PostgreSQL. */
export function cpuMs(pid) {
  const threads = readdirSync(`/proc/${pid}/task`).map((thread) => `/proc/${pid}/task/${thread}`);
  const own = threads.map(
    (thread) => Number(readFileSync(`${thread}/schedstat`, 'utf8').split(' ')[0]) / 1e6,
  );
  return [...own, ...childrenOf(pid).map(cpuMs)].reduce((sum, part) => sum + part);
}

export const childrenOf = (pid) =>
  readdirSync(`/proc/${pid}/task`).flatMap((thread) =>
    readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').split(' ').filter(Boolean),
  );

/** The median of samples of 4 seconds, in percent of a core. */
export async function idlePercent(pid, seconds) {
  const samples = [];
  for (let second = 0; second < seconds; second += 4) {
    const before = cpuMs(pid);
    await sleep(4000);
    samples.push((cpuMs(pid) - before) / 40);
  }
  return median(samples);
}

/** `VmRSS` is the resident memory now, and `VmHWM` its peak so far. */
export const megabytes = (pid, figure = 'VmRSS') =>
  Math.round(
    Number(
      new RegExp(`${figure}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1],
    ) / 1024,
  );
