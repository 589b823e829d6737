import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import {
  commitForModule,
  Problem,
  recallAnswer,
  reserveId,
  userValues,
  type Identity,
  type ModuleWork,
  type Once,
} from '@orrery/contracts';
import { isJsonObject, parseJson, stringifyJson } from '@orrery/documents';
import { newValues, type Routine, type Values } from '@orrery/model';
import { Calls } from '@orrery/service-kit';
import { HttpCaller } from '../http/http-caller.js';
import { Models } from '../models.js';
import { Effects } from './effects.js';
import { expectationsOf } from './expectations.js';
import { explain } from './explain.js';
import { Records } from './records.js';
import { Rounds } from './rounds.js';
import { runHandler } from './run-handler.js';
import { runSteps, type Stage } from './run-steps.js';

export interface Invocation {
  readonly routine: Routine;
  /** The actor of the changes, and `$user`. */
  readonly identity: Identity;
  /** A person's own request: they must be able to read the records, and get them back as they may see them. */
  readonly isRequest: boolean;
  readonly ids: readonly string[];
  /** Stands in for the record of a workflow that its deletion started. */
  readonly deleted?: Values | undefined;
  /** The names beside the record's fields, such as `input`. */
  readonly extras: Values;
  readonly once?: Once | undefined;
  readonly depth: number;
  readonly traceparent?: string | undefined;
}

/** Among contenders for one record, one wins each round. */
const MOST_ROUNDS = 100;

/** Works out an action's or a node's effects without holding any lock, and commits them if what it read still holds. */
@Injectable()
export class RoutineRunner {
  constructor(
    private readonly calls: Calls,
    private readonly records: Records,
    private readonly models: Models,
    private readonly http: HttpCaller,
  ) {}

  /** Gives the JSON of `{items, messages}`, and outside a request `vars` too. */
  async run(invocation: Invocation): Promise<string> {
    const { identity, once } = invocation;
    const recall = async ({ lenient = false } = {}): Promise<string | null> =>
      once ? this.calls.make(recallAnswer, { identity, once, lenient }) : null;
    const rounds = new Rounds(
      once ? `${identity.tenant} ${identity.id} ${once.key} ${once.fingerprint}` : randomUUID(),
    );

    for (let round = 1; ; round++) {
      try {
        // The commit looks for the key on its own server, so another that is away need not stop it.
        return (await recall({ lenient: true })) ?? (await this.attempt(invocation, rounds));
      } catch (error) {
        if (!(error instanceof Problem && error.extras.stale) || round === MOST_ROUNDS) {
          // A twin with the same key may have committed meanwhile, and made `when` false.
          return (await recall()) ?? Promise.reject(explain(error));
        }
        await sleep(Math.random() * Math.min(5 * round, 100));
      }
    }
  }

  private async attempt(invocation: Invocation, rounds: Rounds): Promise<string> {
    const { routine, identity, isRequest, ids, deleted, once, depth, traceparent } = invocation;
    const { model, reads } = routine;
    const stored = model
      ? await this.records.whole(identity, model, ids, { expand: reads.expand, checked: isRequest })
      : [];
    if (stored.length < ids.length && !deleted)
      throw new Problem(
        'not_found',
        `The ${model?.name ?? 'record'} ${ids.join()} no longer exists`,
      );

    const effects = new Effects();
    const records =
      model && stored.length === 0 && deleted
        ? [await this.records.withTargets(identity, model, deleted, reads.expand)]
        : stored;
    await this.collect(invocation, records, effects, rounds);

    const { operations, events, messages, vars } = effects;
    const expect = model ? expectationsOf(model, stored, reads) : [];
    const work: ModuleWork = {
      expect,
      operations,
      events,
      notes: isRequest ? { messages } : { messages, vars },
    };
    const show = isRequest && model ? { model: model.name, ids } : undefined;
    return this.calls.make(commitForModule, {
      identity,
      traceparent,
      depth,
      once,
      show,
      work: stringifyJson(work),
    });
  }

  private async collect(
    invocation: Invocation,
    records: readonly Values[],
    effects: Effects,
    rounds: Rounds,
  ): Promise<void> {
    const { routine, identity, extras } = invocation;
    const environment = { user: userValues(identity), now: rounds.now };
    const subjects = records.length > 0 ? records : [newValues()];
    const reserve = (model: string, data: Values): Promise<string> =>
      this.calls.make(reserveId, { identity, model, data: stringifyJson(data) });
    const freshVars = (): Values => {
      const copy = parseJson(stringifyJson(extras.vars ?? {}));
      return newValues(isJsonObject(copy) ? copy : {});
    };

    const unfit = subjects.filter(
      (record) => routine.when?.expression.test(newValues(extras, record), environment) === false,
    );
    if (unfit.length > 0) {
      const ids = unfit.flatMap(({ id }) => (typeof id === 'string' ? [id] : []));
      throw new Problem(
        'not_applicable',
        `${routine.name} does not apply ${ids.length > 0 ? `to ${ids.slice(0, 20).join(', ')} as it is now` : 'now'}`,
        { ids },
      );
    }

    if (routine.handler) {
      const input = isJsonObject(extras.input) ? extras.input : {};
      const given = {
        ...this.records.codeContext(identity),
        records,
        input,
        vars: freshVars(),
        key: rounds.keyAt(''),
      };
      await runHandler(routine.name, routine.handler, given, {
        effects,
        catalog: this.models.catalog,
        reserveId: reserve,
      });
    }
    for (const record of routine.steps.length > 0 ? subjects : []) {
      const at = (place: string): string => `${String(record.id)}${place}`;
      const call: Stage['call'] = (definition, evaluate, place) =>
        rounds.callAt(at(place), definition, evaluate, (key) =>
          this.http.call(definition, evaluate, key, invocation.traceparent),
        );
      await runSteps(
        {
          effects,
          environment,
          record,
          extras: { ...extras, vars: freshVars() },
          reserveId: (place, model, data) => rounds.idAt(at(place), () => reserve(model, data)),
          call,
        },
        routine.steps,
      );
    }
  }
}
