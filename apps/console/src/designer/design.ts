import { stringifyJson, type Mistake } from '@orrery/documents';
import {
  CLEAR_LENS,
  describeActions,
  describeModel,
  parseModule,
  resolveModules,
  type Catalog,
  type ModuleDefinition,
} from '@orrery/model';
import type { ModelDescription } from '@orrery/model/views';
import { computed, inject, shallowRef, type InjectionKey } from 'vue';
import { api } from '../api/api.js';
import { itemsAt } from '../api/pages.js';

export interface StoredModule {
  readonly name: string;
  /** Zero for one that has yet to be applied. */
  readonly revision: number;
  readonly definition: ModuleDefinition;
}

export async function loadModules(): Promise<StoredModule[]> {
  const all = await itemsAt<{ name: string }>('/api/modules');
  return Promise.all(
    all.map(({ name }) => api.request<StoredModule>('GET', `/api/modules/${name}`)),
  );
}

/** One module while it is edited. It is the document that YAML and decorators give, checked by the same code. */
export class Design {
  private readonly past = shallowRef<readonly ModuleDefinition[]>([]);
  private readonly resolved = computed(() => this.resolve(this.module));
  /** The browser lacks the module's code, so it finds fault with what is applied too. Those do not count. */
  private readonly excused: ReadonlySet<string>;

  constructor(
    readonly stored: StoredModule,
    private readonly others: readonly ModuleDefinition[],
  ) {
    this.excused = new Set(this.resolve(stored.definition).mistakes.map(({ message }) => message));
  }

  get module(): ModuleDefinition {
    return this.past.value.at(-1) ?? this.stored.definition;
  }

  get isChanged(): boolean {
    return this.past.value.length > 0;
  }

  get mistakes(): Mistake[] {
    return this.resolved.value.mistakes.filter(({ message }) => !this.excused.has(message));
  }

  /** By the names that this module would write. */
  get targets(): string[] {
    const { name, dependencies = [], models } = this.module;
    const reachable = this.others.filter(
      (other) => other.name !== name && dependencies.includes(other.name),
    );
    return [
      ...Object.keys(models),
      ...reachable.flatMap((other) =>
        Object.keys(other.models).map((model) => `${other.name}.${model}`),
      ),
    ];
  }

  edit(module: ModuleDefinition): void {
    this.past.value = [...this.past.value, module];
  }

  undo(): void {
    this.past.value = this.past.value.slice(0, -1);
  }

  /** As the API would describe it once applied. */
  describe(name: string): ModelDescription | undefined {
    const model = this.resolved.value.catalog?.get(`${this.module.name}.${name}`);
    if (!model) return undefined;
    const description = {
      ...describeModel(model, CLEAR_LENS),
      actions: describeActions(model, CLEAR_LENS, () => true),
      operations: ['read', 'create', 'update', 'delete'],
      locked: { create: [], update: [] },
      views: [],
    };
    // The server's answer is this very JSON.
    return JSON.parse(stringifyJson(description)) as ModelDescription;
  }

  private resolve(module: ModuleDefinition): { catalog?: Catalog; mistakes: readonly Mistake[] } {
    const { definition, mistakes } = parseModule(module);
    return definition ? resolveModules([...this.others, definition]) : { mistakes };
  }
}

export const DESIGN: InjectionKey<() => Design> = Symbol('design');

export function useDesign(): Design {
  const design = inject(DESIGN);
  if (design) return design();
  throw new Error('This component must stand inside the designer');
}
