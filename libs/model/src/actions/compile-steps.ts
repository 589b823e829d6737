import { quote, suggest } from '@orrery/documents';
import type { StepDefinition } from '../definition/step-definition.js';
import { Refusal, within, type Place } from '../resolve/resolution.js';
import { typeOf } from '../types/field-types.js';
import type { Step } from './action.js';
import { compileAssignments, compileTarget } from './compile-changes.js';
import { compileHttp } from './compile-http.js';
import type { ScopeCompiler } from './scope-compiler.js';

const WORD = String.raw`\w+(-\w+)*`;
const [TOPIC, TAG] = [new RegExp(`^${WORD}(\\.${WORD})*$`), new RegExp(`^${WORD}$`)];

export function checkTopic(
  place: Place,
  { topic, tag }: { topic: string; tag?: string | undefined },
): void {
  const rule = 'letters, digits, "_" and single inner "-"';
  if (!TOPIC.test(topic) || topic.length > 160)
    throw new Refusal(within(place, 'topic'), `A topic is words of ${rule}, joined by dots`);
  if (/^(system|audit)(\.|$)/.test(topic))
    throw new Refusal(within(place, 'topic'), 'This topic is reserved for the platform');
  if (tag !== undefined && (!TAG.test(tag) || tag.length > 60))
    throw new Refusal(within(place, 'tag'), `A tag is one word of ${rule}`);
}

/** The names that steps give to values, which later ones read as `vars.name`. */
export function variablesOf(steps: readonly StepDefinition[] = []): string[] {
  return steps.flatMap(({ create, assign = {}, http }) => [
    ...(create?.as === undefined ? [] : [create.as]),
    ...Object.keys(assign),
    ...[http?.success, http?.error, http?.finally].flatMap((branch) => variablesOf(branch)),
  ]);
}

export function compileSteps(
  compiler: ScopeCompiler,
  place: Place,
  steps: readonly StepDefinition[] = [],
): Step[] {
  return steps.flatMap((step, index) => {
    const own = within(place, index);
    const when = compiler.condition(within(own, 'when'), step.when);
    return compiler.resolution.attempt(() => ({ ...compileStep(compiler, own, step), when })) ?? [];
  });
}

function compileStep(compiler: ScopeCompiler, step: Place, definition: StepDefinition): Step {
  const { update, create, fail, message, publish, start, assign, http } = definition;
  const at = (...keys: string[]): Place => within(step, ...keys);

  if (update) {
    const target = compileTarget(compiler, at('update'), update);
    const increment = compileAssignments(
      compiler,
      at('update', 'increment'),
      target.model,
      update.increment,
    );
    const [misfit] =
      increment.find(([member]) => member.kind !== 'field' || !typeOf(member).total) ?? [];
    if (misfit)
      throw new Refusal(at('update', 'increment', misfit.name), 'Only a number can be incremented');
    return {
      kind: 'update',
      target,
      increment,
      set: compileAssignments(compiler, at('update', 'set'), target.model, update.set),
    };
  }
  if (create) {
    const model = compiler.resolution.model(at('create', 'model'), create.model);
    return {
      kind: 'create',
      model,
      as: create.as,
      set: compileAssignments(compiler, at('create', 'set'), model, create.set),
    };
  }
  if (fail !== undefined) return { kind: 'fail', text: compiler.template(at('fail'), fail) };
  if (message !== undefined)
    return { kind: 'message', text: compiler.template(at('message'), message) };
  if (publish) {
    checkTopic(at('publish'), publish);
    if (compiler.resolution.declarations.has(publish.topic)) {
      throw new Refusal(
        at('publish', 'topic'),
        "A model's topic carries only its records' events. Choose another",
      );
    }
    const [key, data] = [
      compiler.template(at('publish', 'key'), publish.key),
      compiler.template(at('publish', 'data'), publish.data),
    ];
    return { kind: 'publish', topic: publish.topic, tag: publish.tag, key, data };
  }
  if (start) return { kind: 'start', ...compileStart(compiler, at('start'), start) };
  if (assign)
    return {
      kind: 'assign',
      values: Object.entries(assign).map(([name, value]) => [
        name,
        compiler.template(at('assign', name), value),
      ]),
    };
  if (http) return compileHttp(compiler, at('http'), http, compileSteps);
  return { kind: 'delete', target: compileTarget(compiler, at('delete'), definition.delete ?? {}) };
}

export function compileStart(
  compiler: ScopeCompiler,
  place: Place,
  { workflow: reference, record, input = {} }: NonNullable<StepDefinition['start']>,
): Pick<Extract<Step, { kind: 'start' }>, 'workflow' | 'target' | 'input'> {
  const { resolution } = compiler;
  const { name, definition, ...home } = resolution.workflow(within(place, 'workflow'), reference);
  const wanted =
    definition.model === undefined
      ? undefined
      : resolution.model(within(home, 'model'), definition.model);
  const target = wanted && compileTarget(compiler, place, { record });
  if (target && target.model.base !== wanted.base) {
    throw new Refusal(
      place,
      `${name} runs on a ${wanted.name}, and this is a ${target.model.name}. Give the path to one in "record"`,
    );
  }
  checkInputNames(within(place, 'input'), input, Object.keys(definition.input ?? {}));
  return {
    workflow: `${home.module}.${name}`,
    target,
    input: compiler.template(within(place, 'input'), input),
  };
}

export function checkInputNames(place: Place, input: object, known: readonly string[]): void {
  const unknown = Object.keys(input).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Refusal(
      within(place, unknown),
      `There is no input ${quote(unknown)}.${suggest(unknown, known)}`,
    );
}
