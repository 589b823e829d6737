import { Problem, userValues, type Identity } from '@orrery/contracts';
import { compileExpression, ExpressionError, recordShape } from '@orrery/expression';
import { quote } from '@orrery/documents';
import type { ImportContext, ImportHook, Values } from '@orrery/model';
import type { Block, Template } from '@orrery/model/templates';
import { runHook, type Models } from '../models.js';
import type { Row } from './row.js';

const TEXT = { kind: 'text' } as const;
const CHOICE = recordShape({ model: TEXT, template: TEXT, block: TEXT });

/** A block's hooks with their names: those that its template lists, in that order, and then those that choose it. */
export function hooksOf(
  models: Models,
  template: Template,
  block: Block,
  identity: Identity,
): Map<ImportHook, string> {
  const listed = template.definition.hooks ?? [];
  const hooks = new Map(
    listed.map((name) => [models.requireHook('importHooks', template.model, name), name]),
  );
  const choice = { model: block.model.name, template: template.name, block: block.name };
  for (const { importHooks = {} } of models.deployed.values()) {
    for (const [name, hook] of Object.entries(importHooks))
      if (chooses(name, hook, choice, identity)) hooks.set(hook, name);
  }
  return hooks;
}

/** Runs the hooks of one block. */
export class ImportHooks {
  constructor(
    private readonly hooks: ReadonlyMap<ImportHook, string>,
    private readonly context: ImportContext,
  ) {}

  /** `isStopped` is asked after each call, since a hook that stops the import has seen its last row. */
  async before(rows: readonly Row[], isStopped: () => boolean): Promise<readonly Row[]> {
    let seen = rows;
    for (const [hook, name] of this.hooks) {
      const wasStopped = isStopped();
      await runHook(name, () => hook.batch?.(seen, this.context));
      if (!wasStopped && isStopped()) return [];
      for (const [index, row] of hook.row ? seen.entries() : []) {
        if (!row.skipped) await runHook(name, () => hook.row?.(row, this.context), row.row);
        if (wasStopped || !isStopped()) continue;
        seen = seen.slice(0, row.failed ? index + 1 : index);
        break;
      }
    }
    return seen;
  }

  async after(rows: readonly Row[]): Promise<void> {
    for (const [hook, name] of this.hooks)
      await runHook(name, () => hook.afterBatch?.(rows, this.context));
  }
}

function chooses(name: string, { when }: ImportHook, choice: Values, identity: Identity): boolean {
  if (when === undefined) return false;
  try {
    return compileExpression(when, { scope: CHOICE }).test(choice, { user: userValues(identity) });
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new Problem(
      'action_failed',
      `The "when" of the hook ${quote(name)} is wrong. ${error.message}`,
    );
  }
}
