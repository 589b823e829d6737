import { ApiError, type OrreryClient } from '@orrery/client';
import { putModule } from '../modules/apply.js';
import type { LoadedModule } from '../modules/load-module.js';

const WAY_OUT =
  'If you mean it, start without this module, and run `npx orrery apply --allow-destructive` on it.';

function dependenciesFirst(modules: readonly LoadedModule[]): LoadedModule[] {
  const seen = new Set<LoadedModule>();
  function visit(module: LoadedModule): LoadedModule[] {
    if (seen.has(module)) return [];
    seen.add(module);
    const { dependencies = [] } = module.definition;
    const needed = modules.filter(({ definition }) => dependencies.includes(definition.name));
    return [...needed.flatMap(visit), module];
  }
  return modules.flatMap(visit);
}

/** Applies the modules that `start` was given. With `watch`, gives those that would drop data, unapplied. */
export async function applyNamedModules(
  client: OrreryClient,
  modules: readonly LoadedModule[],
  { watch }: { watch: boolean },
): Promise<LoadedModule[]> {
  const heldBack: LoadedModule[] = [];
  for (const module of dependenciesFirst(modules)) {
    await putModule(client, module).catch((error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      const dropsData = error.problem.code === 'destructive_change';
      if (dropsData && watch) return heldBack.push(module);
      const reason = dropsData
        ? `${error.message.replace(/[^.]*allowDestructive=true.*/, '')} ${WAY_OUT}`
        : error.message;
      const detail = `Cannot apply ${module.definition.name}. ${reason}`;
      throw new ApiError({ ...error.problem, detail });
    });
  }
  return heldBack;
}
