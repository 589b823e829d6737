import { shallowReactive } from 'vue';

/** One value, or a list of which any will do. */
export type Scope<Query> = {
  readonly [Key in keyof Query]?: NonNullable<Query[Key]> | readonly NonNullable<Query[Key]>[];
};

/**
 * Values that each apply within a scope. The most specific one wins, and among equals the latest.
 * It is reactive, so a registration takes effect on what is already shown.
 */
export class Ranking<Query extends object, Value> {
  private readonly entries = shallowReactive<{ scope: Scope<Query>; value: Value }[]>([]);

  /** @param criteria Each outweighs all of those after it together. */
  constructor(private readonly criteria: readonly (keyof Query)[]) {}

  /** Gives a function that removes it again. */
  add(scope: Scope<Query>, value: Value): () => void {
    const unknown = Object.keys(scope).find((key) => !this.criteria.some((it) => it === key));
    if (unknown !== undefined)
      throw new TypeError(`A scope has no "${unknown}". It can have ${this.criteria.join(', ')}`);
    const entry = { scope, value };
    this.entries.push(entry);
    return () => {
      if (this.entries.includes(entry)) this.entries.splice(this.entries.indexOf(entry), 1);
    };
  }

  find(query: Query, isEligible: (scope: Scope<Query>) => boolean = () => true): Value | undefined {
    let best: { rank: number; value: Value } | undefined;
    for (const { scope, value } of this.entries) {
      const rank = isEligible(scope) ? this.rank(scope, query) : undefined;
      if (rank !== undefined && rank >= (best?.rank ?? 0)) best = { rank, value };
    }
    return best?.value;
  }

  /** Undefined when the scope does not cover the query. */
  private rank(scope: Scope<Query>, query: Query): number | undefined {
    let rank = 0;
    for (const criterion of this.criteria) {
      const wanted: unknown = scope[criterion];
      const choices: unknown[] = [wanted].flat();
      if (wanted !== undefined && !choices.includes(query[criterion])) return undefined;
      rank = rank * 2 + Number(wanted !== undefined);
    }
    return rank;
  }
}
