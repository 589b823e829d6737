import { Inject, Injectable } from '@nestjs/common';
import {
  findForModule,
  listAppliedModules,
  Problem,
  userValues,
  type Identity,
} from '@orrery/contracts';
import { isJsonObject, parseJson, quote } from '@orrery/documents';
import type { CodeContext, DeployedCode, Model, ModuleCode } from '@orrery/model';
import {
  Caches,
  Calls,
  CatalogCopy,
  CODE,
  LOGGER,
  problemOf,
  type Logger,
} from '@orrery/service-kit';

type HookKind = 'importHooks' | 'exportHooks';
type Hook<Kind extends HookKind> = NonNullable<ModuleCode[Kind]>[string];
type HookMaps = { readonly [Kind in HookKind]?: Readonly<Record<string, Hook<Kind>>> };

/** This service's copy of the models, and of their code. Each request checks that it is current. */
@Injectable()
export class Models extends CatalogCopy {
  constructor(
    private readonly calls: Calls,
    private readonly caches: Caches,
    @Inject(CODE) readonly deployed: DeployedCode,
    @Inject(LOGGER) logger: Logger,
  ) {
    super((stamp) => calls.make(listAppliedModules, { stamp }), deployed, logger);
  }

  /** The model's own module comes first. Any other may have a template for the model too. */
  hookNamed<Kind extends HookKind>(kind: Kind, model: Model, name: string): Hook<Kind> | undefined {
    const modules: HookMaps[] = [this.deployed.get(model.module) ?? {}, ...this.deployed.values()];
    return modules.map((code) => code[kind]).find((hooks) => hooks && Object.hasOwn(hooks, name))?.[
      name
    ];
  }

  requireHook<Kind extends HookKind>(kind: Kind, model: Model, name: string): Hook<Kind> {
    const hook = this.hookNamed(kind, model, name);
    if (hook) return hook;
    throw new Problem('action_failed', `The template's hook ${quote(name)} is not deployed`);
  }

  codeContext(identity: Identity): CodeContext {
    return {
      ...this.caches.of(identity.tenant),
      user: userValues(identity),
      find: async (model, query = {}) => {
        const json = await this.calls.make(findForModule, { identity, model, query });
        return [parseJson(json)].flat().filter(isJsonObject);
      },
    };
  }
}

/** What a hook throws is for its author, who finds it in the log. An outage stays one, and is waited out. */
export async function runHook<Result>(
  name: string,
  call: () => Result,
  row?: number,
): Promise<Awaited<Result>> {
  try {
    return await call();
  } catch (cause) {
    if (problemOf(cause).status === 503) throw cause;
    const place = row === undefined ? '' : ` at row ${row}`;
    throw new Problem(
      'internal_error',
      `The hook ${quote(name)} failed${place}. The server's log says why`,
      {},
      { cause },
    );
  }
}
