import { isDeepStrictEqual } from 'node:util';
import { ApiError, type OrreryClient } from '@orrery/client';
import { resolveModules, type ModuleCode } from '@orrery/model';
import { appliedModules, assertNoMistakesIn } from '../modules/applied-modules.js';
import { describeApplied, describeChange, putModule } from '../modules/apply.js';
import { loadModule, type LoadedModule } from '../modules/load-module.js';
import { CommandError, printable, reportFailure } from '../output.js';
import type { RestartableHost } from '../run/restartable-host.js';

export interface WatchTarget {
  readonly connect: () => Promise<OrreryClient>;
  readonly hosting: RestartableHost;
  readonly split: boolean;
  /** The modules that the start did not apply. */
  readonly heldBack: readonly LoadedModule[];
  /** Stops the product. */
  readonly fail: (error: Error) => void;
}

/** Unchanged source is the same JavaScript module, and so has the very same functions. */
const isSameCode = (left: ModuleCode | undefined, right: ModuleCode): boolean =>
  isDeepStrictEqual({ handlers: {}, ...left, widgets: null }, { ...right, widgets: null });

/** Brings the product in line with one module's files: all of a change takes effect, or none of it. */
export class WatchedModule {
  private widgets: string | undefined;
  /** The definition has changed since it was last applied, even if it has changed back. */
  private isStale: boolean;

  constructor(
    private readonly path: string,
    private good: LoadedModule,
    private readonly target: WatchTarget,
  ) {
    this.isStale = target.heldBack.includes(good);
  }

  /** Widgets are otherwise built on first use, when their files may be broken. */
  async prepare(): Promise<void> {
    this.widgets = await bundleOf(this.good).catch((error: unknown) => {
      reportFailure(error, false);
      return undefined;
    });
  }

  /** Reports the outcome, and never rejects. */
  async reload(): Promise<void> {
    try {
      const lines = await this.apply(await loadModule(this.path));
      if (lines.length > 0) console.log(printable(lines.join('\n')));
    } catch (error) {
      reportFailure(error, false);
      console.error(`Nothing was applied. ${this.good.definition.name} runs on as it was.`);
    }
  }

  private async apply(next: LoadedModule): Promise<string[]> {
    const { connect, hosting } = this.target;
    const { name } = this.good.definition;
    if (next.definition.name !== name)
      throw new CommandError(
        `${name} is now named ${next.definition.name}, which makes it another module. If you mean it, start again.`,
      );
    // Saving another file must not undo what was applied in another way, such as in the designer.
    this.isStale ||= !isDeepStrictEqual(this.good.definition, next.definition);
    const widgets = await bundleOf(next);
    const running = hosting.code.get(name);
    const hasNewCode = !isSameCode(running, next.code);

    if (hasNewCode) await this.assertFits(next);
    if (this.isStale) await this.assertKeepsData(next, hasNewCode);
    const put = async (): Promise<string[]> =>
      this.isStale ? describeApplied(next, await putModule(await connect(), next)) : [];
    const lines = await (hasNewCode ? this.withCode(next, running ?? {}, put) : put());

    hosting.code.set(name, next.code);
    if (hasNewCode) lines.push(`${name} runs its new code.`);
    if (widgets !== this.widgets) lines.push(`${name} has new widgets. Reload the console.`);
    [this.good, this.widgets, this.isStale] = [next, widgets, false];
    return lines;
  }

  /** Checked here, because the product would take code that lacks what an applied module names. */
  private async assertFits({ definition, code }: LoadedModule): Promise<void> {
    const { connect, hosting, split } = this.target;
    const { name } = definition;
    if (split)
      throw new CommandError(
        `The code of ${name} has changed. With --split, that needs a restart.`,
      );
    const others = (await appliedModules(await connect())).filter((other) => other.name !== name);
    const all = [...others, definition];
    const { mistakes } = resolveModules(all, new Map(hosting.code).set(name, code));
    assertNoMistakesIn([name, ...hosting.code.keys()], mistakes);
  }

  private async assertKeepsData(next: LoadedModule, hasNewCode: boolean): Promise<void> {
    const plan = await putModule(await this.target.connect(), next, { dryRun: true }).catch(
      (error: unknown) => {
        // It may name code that does not run yet. The real apply refuses a loss of data too.
        if (hasNewCode && error instanceof ApiError) return undefined;
        throw error;
      },
    );
    const losses = plan?.changes.filter(({ destructive }) => destructive) ?? [];
    if (losses.length === 0) return;
    throw new CommandError(
      [
        'This change drops stored data, which --watch never does.',
        ...losses.map(describeChange),
        `If you mean it, run: npx orrery apply ${this.path} --allow-destructive`,
      ].join('\n'),
    );
  }

  /** The code goes first, since the definition may name it, and is taken back if the rest fails. */
  private async withCode(
    { definition: { name }, code }: LoadedModule,
    former: ModuleCode,
    rest: () => Promise<string[]>,
  ): Promise<string[]> {
    const { hosting, fail } = this.target;
    try {
      await hosting.restartWith(name, code);
      return await rest();
    } catch (error) {
      await hosting.restartWith(name, former).catch(fail);
      throw error;
    }
  }
}

async function bundleOf({ code }: LoadedModule): Promise<string | undefined> {
  return code.widgets?.().catch((cause: unknown) => {
    throw new CommandError(cause instanceof Error ? cause.message : String(cause), { cause });
  });
}
