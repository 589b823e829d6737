import { quote, suggest } from '@orrery/documents';
import { compileExpression, ExpressionError, type Shape } from '@orrery/expression';
import { FilterError, parseFilter, type Filter } from '@orrery/rsql';
import type { Model } from '../model.js';
import { parseCondition } from '../query/condition.js';
import { QueryError, resolvePath, type Lens } from '../query/lens.js';
import { typeOf } from '../types/field-types.js';
import { BUILT_IN_ACTIONS, splitPlaceholders } from './view-node.js';

/** What a view may name: everything when a module is applied, and less for a caller. */
export interface Sight {
  /** It finds nothing where a name is hidden, and does not throw. */
  readonly lens: Lens;
  /** Throws a `QueryError` for a model that is not there to see. */
  model(reference: string): Model;
  hasAction(model: Model, name: string): boolean;
  hasView(model: Model, name: string): boolean;
}

/** The message of the mistake that a check throws. */
export function faultOf(check: () => void): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if ([QueryError, FilterError, ExpressionError].some((kind) => error instanceof kind))
      return error instanceof Error ? error.message : undefined;
    throw error;
  }
}

export function requireAction(sight: Sight, model: Model, name: string): void {
  const exists = model.actions.has(name)
    ? sight.hasAction(model, name)
    : BUILT_IN_ACTIONS.some((builtIn) => builtIn === name);
  if (exists) return;
  const known = [...model.actions.keys(), ...BUILT_IN_ACTIONS];
  throw new QueryError(`${model.name} has no action ${quote(name)}.${suggest(name, known)}`);
}

export function requireView(sight: Sight, model: Model, name: string): void {
  if (!sight.hasView(model, name)) throw new QueryError(`${model.name} has no view ${quote(name)}`);
}

/** A filter with placeholders has no values yet, so only its names are checked. */
export function checkFilter(lens: Lens, model: Model, source: string): void {
  const parts = splitPlaceholders(source);
  if (parts.length === 1) {
    parseCondition(lens, model, source);
    return;
  }
  const checkNames = (filter: Filter): void => {
    if (filter.kind === 'comparison') resolvePath(lens, model, filter.path);
    else filter.operands.forEach(checkNames);
  };
  checkNames(parseFilter(parts.map((part, index) => (index % 2 ? 'true' : part)).join('')));
}

const ANY: Shape = { kind: 'any' };

function shapeOf(lens: Lens, model: Model): Extract<Shape, { kind: 'record' }> {
  return {
    kind: 'record',
    names: () => [...lens.names(model)],
    member(name) {
      const member = lens.find(model, name);
      if (member?.kind !== 'relation') return member && typeOf(member).shape;
      const target = shapeOf(lens, member.target);
      return member.many ? { kind: 'list', of: target } : target;
    },
  };
}

/** An expression of an attribute sees the record's fields, also under `row`, and the view's `parameters`. */
export function checkExpression(lens: Lens, model: Model, source: string): void {
  const record = shapeOf(lens, model);
  const member = (name: string): Shape | undefined =>
    record.member(name) ?? (name === 'row' ? record : name === 'parameters' ? ANY : undefined);
  compileExpression(source, { scope: { ...record, member } });
}

/** An expression of a binding sees the event, whose members depend on the widget. `row` is a record. */
export function checkEventExpression(lens: Lens, model: Model, source: string): void {
  const member = (name: string): Shape => (name === 'row' ? shapeOf(lens, model) : ANY);
  compileExpression(source, { scope: { kind: 'record', names: () => [], member } });
}
