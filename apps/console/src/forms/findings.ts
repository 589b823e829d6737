import {
  InvalidValue,
  parseValue,
  type FieldDescription,
  type FormDescription,
  type RuleDescription,
} from '@orrery/model/views';
import { holds, inputsOf } from '../views/expressions.js';
import { own, type Values } from '../views/values.js';
import { typed } from './typed.js';

/** What a type, a rule or the server says about a record. Only an error stops it from being saved. */
export interface Finding {
  /** Empty for the whole record. */
  readonly field: string;
  readonly message: string;
  readonly code?: string;
  /** It came from the server. */
  readonly isRefusal?: boolean;
  readonly level: RuleDescription['level'];
}

/** What an input holds while its text is no value at all, such as JSON that is half typed. */
export class Unreadable {
  constructor(
    readonly text: string,
    readonly message: string,
  ) {}
}

export const isEmpty = (value: unknown): boolean =>
  value === null || value === undefined || value === '' || (Array.isArray(value) && !value.length);

/** By the very code that the server uses. */
export function typeFinding(
  name: string,
  field: FieldDescription,
  value: unknown,
): Finding | undefined {
  if (value instanceof Unreadable) return { field: name, message: value.message, level: 'error' };
  const type = typed(field);
  try {
    if (type) parseValue(type, value);
    return undefined;
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    return { field: name, message: error.message, code: error.code, level: 'error' };
  }
}

/**
 * The rules that a record breaks, as far as the browser can tell. Like the server, it holds an update
 * only to the rules that read a changed field.
 */
export function ruleFindings(
  model: FormDescription,
  values: Values,
  changed: ReadonlySet<string> | undefined,
): Finding[] {
  return model.rules
    .filter(({ check, when, field, skipsNull }) => {
      if (skipsNull && (own(values, field) ?? null) === null) return false;
      const inputs = [...inputsOf(model, check), ...inputsOf(model, when)];
      if (changed && !inputs.some((name) => changed.has(name))) return false;
      return (
        (when === undefined || holds(model, when, values)) && holds(model, check, values) === false
      );
    })
    .map(({ field, message, level }) => ({ field, message, level }));
}
