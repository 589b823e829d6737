import { Problem } from '@orrery/contracts';
import type { Environment } from '@orrery/expression';
import {
  fitValue,
  InvalidValue,
  newValues,
  type Assignments,
  type HttpCall,
  type Step,
  type Target,
  type Template,
  type Values,
} from '@orrery/model';
import type { CallResult } from '../http/http-caller.js';
import type { Effects } from './effects.js';
import { relatedTo } from './expectations.js';
import { textOf } from './text-of.js';

/** What the steps of one record work with. */
export interface Stage {
  readonly effects: Effects;
  readonly environment: Environment;
  /** The record, as it was when the routine began. */
  readonly record: Values;
  /** The names beside its fields. `vars` changes as the steps go. */
  readonly extras: Values & { readonly vars: Values };
  /** `place` tells a step from the routine's others. */
  reserveId(place: string, model: string, data: Values): Promise<string>;
  call(
    call: HttpCall,
    evaluate: (template: Template) => unknown,
    place: string,
  ): Promise<CallResult>;
}

export async function runSteps(stage: Stage, steps: readonly Step[], place = ''): Promise<void> {
  const scope = newValues(stage.extras, stage.record);
  for (const [index, step] of steps.entries()) {
    if (step.when?.expression.test(scope, stage.environment) === false) continue;
    await runStep(
      stage,
      step,
      (template) => template(scope, stage.environment),
      `${place}/${index}`,
    );
  }
}

type Evaluate = (template: Template) => unknown;

async function runStep(stage: Stage, step: Step, evaluate: Evaluate, place: string): Promise<void> {
  const { effects, extras } = stage;
  const setVariable = (name: string, value: unknown): void => {
    extras.vars[name] = effects.vars[name] = value;
  };

  switch (step.kind) {
    case 'update': {
      const change = {
        model: step.target.model.name,
        data: valuesOf(step.set, evaluate),
        increment: amountsOf(step.increment, evaluate),
      };
      for (const id of idsOf(step.target, stage.record, evaluate))
        effects.write({ op: 'update', id, ...change });
      return;
    }
    case 'create': {
      const data = valuesOf(step.set, evaluate);
      const reservedId = step.as && (await stage.reserveId(place, step.model.name, data));
      effects.write({ op: 'create', model: step.model.name, data, reservedId });
      if (step.as) setVariable(step.as, { id: reservedId });
      return;
    }
    case 'delete':
      for (const id of idsOf(step.target, stage.record, evaluate))
        effects.write({ op: 'delete', model: step.target.model.name, id });
      return;
    case 'fail':
      throw new Problem('action_failed', textOf(evaluate(step.text)));
    case 'message':
      effects.messages.push({ level: 'info', message: textOf(evaluate(step.text)) });
      return;
    case 'publish': {
      const key = textOf(evaluate(step.key) ?? stage.record.id ?? null);
      effects.publish({
        topic: step.topic,
        tag: step.tag,
        key: key === '' ? undefined : key,
        data: evaluate(step.data),
      });
      return;
    }
    case 'start':
      for (const recordId of step.target
        ? idsOf(step.target, stage.record, evaluate)
        : [undefined]) {
        effects.start({ workflow: step.workflow, recordId, input: evaluate(step.input) });
      }
      return;
    case 'assign':
      for (const [name, template] of step.values) setVariable(name, evaluate(template));
      return;
    case 'http':
      return runCall(stage, step, evaluate, place);
  }
}

async function runCall(
  stage: Stage,
  step: Extract<Step, { kind: 'http' }>,
  evaluate: Evaluate,
  place: string,
): Promise<void> {
  const response = await stage.call(step.call, evaluate, place);
  const branch = response.error === null ? step.success : step.error;
  if (!branch) throw new Problem('call_failed', response.error ?? '');
  const after = { ...stage, extras: { ...stage.extras, response } };
  await runSteps(after, branch, `${place}/${response.error === null ? 'success' : 'error'}`);
  await runSteps(after, step.finally, `${place}/finally`);
}

/** A path that leads nowhere, or an id that is null, means no record, and the step does nothing. */
export function idsOf({ path, id }: Target, record: Values, evaluate: Evaluate): string[] {
  if (id)
    return [evaluate(id)]
      .flat()
      .filter((value) => value !== null)
      .map(textOf);
  const reached = path.reduce(
    (records, { name }) => records.flatMap((each) => relatedTo(each, name)),
    [record],
  );
  return [...new Set(reached.map((each) => String(each.id)))];
}

/**
 * A worked-out decimal is rounded to its field, as a computed field's is. A value that does not fit
 * is left for `data` to refuse, since it knows which fields the caller may hear of.
 */
function valuesOf(assignments: Assignments, evaluate: Evaluate): Values {
  const values = newValues();
  for (const [member, template] of assignments) {
    const value = evaluate(template);
    try {
      values[member.name] = member.kind === 'field' ? fitValue(member, value) : value;
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      values[member.name] = value;
    }
  }
  return values;
}

/** Adding null adds nothing. */
function amountsOf(assignments: Assignments, evaluate: Evaluate): Values {
  return Object.fromEntries(
    Object.entries(valuesOf(assignments, evaluate)).filter(([, amount]) => amount !== null),
  );
}
