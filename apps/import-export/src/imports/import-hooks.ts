import { Problem } from '@orrery/contracts';
import { compileExpression, ExpressionError, recordShape } from '@orrery/expression';
import { quote } from '@orrery/documents';
import type { ImportContext, ImportHook, Model } from '@orrery/model';
import type { Block, Template } from '@orrery/model/templates';
import { runHook, type Models } from '../models.js';
import type { Row } from './row.js';

const TEXT = { kind: 'text' } as const;
const CHOICE = recordShape({ model: TEXT, template: TEXT, block: TEXT });

/** The hooks of one block: those that its template lists, in that order, and then those that choose it. */
export class ImportHooks {
  private readonly hooks = new Map<ImportHook, string>();

  constructor(
    models: Models,
    template: Template,
    block: Block,
    private readonly context: ImportContext,
  ) {
    for (const name of template.definition.hooks ?? [])
      this.hooks.set(models.requireHook('importHooks', template.model, name), name);
    for (const { importHooks = {} } of models.deployed.values()) {
      for (const [name, hook] of Object.entries(importHooks))
        if (
          chooses(
            name,
            hook,
            { model: block.model, template: template.name, block: block.name },
            context,
          )
        )
          this.hooks.set(hook, name);
    }
  }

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

function chooses(
  name: string,
  { when }: ImportHook,
  { model, ...names }: { model: Model; template: string; block: string },
  { user }: ImportContext,
): boolean {
  if (when === undefined) return false;
  try {
    return (
      compileExpression(when, { scope: CHOICE }).evaluate(
        { model: model.name, ...names },
        { user },
      ) === true
    );
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new Problem(
      'action_failed',
      `The "when" of the hook ${quote(name)} is wrong. ${error.message}`,
    );
  }
}
