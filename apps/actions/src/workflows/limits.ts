import type { Token } from './instance.js';

export const WORKFLOW_LIMITS = {
  stepsInARow: 1000,
  triggersInARow: 10,
  paths: 500,
  stateCharacters: 4_000_000,
} as const;

export function runawayOf({ steps, depth }: Token, paths: number): string | undefined {
  const { stepsInARow, triggersInARow } = WORKFLOW_LIMITS;
  if (depth > triggersInARow) {
    return `This looks like a trigger loop: ${triggersInARow} workflows in a row have each started the next. Give the trigger a "when" that its own changes do not meet`;
  }
  if (steps > stepsInARow)
    return `This looks like a loop: ${stepsInARow} steps in a row have run without waiting for a person or a timer`;
  return paths > WORKFLOW_LIMITS.paths
    ? `An instance can have at most ${WORKFLOW_LIMITS.paths} paths at once`
    : undefined;
}
