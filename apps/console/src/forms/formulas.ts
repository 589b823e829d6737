import { fitValue, InvalidValue, type ModelDescription } from '@orrery/model/views';
import { evaluate, inputsOf } from '../views/expressions.js';
import { fieldOf, isToMany, type Values } from '../views/values.js';
import type { PlacedField } from '../views/view-parts.js';
import { typed } from './typed.js';

export const blankRecord = ({ fields }: ModelDescription): Values =>
  Object.fromEntries(Object.entries(fields).map(([name, it]) => [name, isToMany(it) ? [] : null]));

/** Fills in a record's defaults, and what the model or the view computes from its other fields. */
export class Formulas {
  private readonly sources = new Map<string, string>();

  constructor(
    private readonly model: ModelDescription,
    fields: readonly PlacedField[],
    private readonly values: Values,
    private readonly scope: () => Values,
  ) {
    for (const [name, { compute }] of Object.entries(model.fields))
      if (compute !== undefined) this.sources.set(name, compute);
    for (const { name, node } of fields)
      if (node.attributes.compute !== undefined) this.sources.set(name, node.attributes.compute);
  }

  applyDefaults(): void {
    for (const [name, { default: usual, type, required }] of Object.entries(this.model.fields)) {
      const isFormula = typeof usual === 'string' && usual.startsWith('= ');
      const unchecked = type === 'boolean' && required ? false : null;
      this.values[name] =
        (isFormula ? this.workOut(name, usual.slice(1)) : usual) ?? this.values[name] ?? unchecked;
    }
    this.recompute(new Set(Object.keys(this.model.fields)));
  }

  /** Each formula runs after those that it reads, and once at most, so a cycle comes to rest. */
  recompute(written: Set<string>): void {
    const visited = new Set<string>();
    const visit = (name: string): void => {
      const source = this.sources.get(name);
      if (visited.has(name) || source === undefined) return;
      visited.add(name);
      const inputs = inputsOf(this.model, source).filter((input) => input !== name);
      inputs.forEach(visit);
      if (!inputs.some((input) => written.has(input))) return;
      this.values[name] = this.workOut(name, source) ?? null;
      written.add(name);
    };
    for (const name of this.sources.keys()) visit(name);
  }

  private workOut(name: string, source: string): unknown {
    const field = fieldOf(this.model, name);
    const [type, result] = [field && typed(field), evaluate(this.model, source, this.scope())];
    try {
      return type ? fitValue(type, result) : result;
    } catch (error) {
      if (error instanceof InvalidValue) return undefined;
      throw error;
    }
  }
}
