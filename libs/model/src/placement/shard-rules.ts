import { quote } from '@orrery/documents';
import { compileExpression, ExpressionError, recordShape } from '@orrery/expression';
import { Decimal } from 'decimal.js';
import type { Field, Values } from '../model.js';
import { parseLiteral } from '../resolve/fields.js';
import { Refusal, within, type Place } from '../resolve/resolution.js';
import { InvalidValue } from '../types/field-type.js';
import { typeOf, valueToText } from '../types/field-types.js';
import type { ShardDefinition } from './definition.js';
import type { ShardRule } from './placement.js';

interface Given extends Omit<ShardDefinition, 'key'> {
  readonly place: Place;
  readonly key: readonly Field[];
}

interface RuleKind {
  /** The option that the rule cannot do without, beside the key. */
  readonly needs: readonly ('count' | 'bounds' | 'values' | 'expression')[];
  /** The families of its one key field. Without any, it takes several fields of any type. */
  readonly families?: readonly string[];
  readonly ordered?: boolean;
  compile(given: Given, first: Field): Pick<ShardRule, 'count' | 'shardOf'>;
}

const textOf = (field: Field, record: Values): string => {
  const text = valueToText(field, record[field.name]);
  if (text === null) throw new InvalidValue('type', 'A shard key needs a value');
  return text;
};

const RULES: Readonly<Record<ShardDefinition['rule'], RuleKind>> = {
  hash: {
    needs: ['count'],
    compile: ({ key, count = 1 }) => ({
      count,
      shardOf: (record) => hash(key.map((field) => textOf(field, record)).join('\0')) % count,
    }),
  },
  modulo: {
    needs: ['count'],
    families: ['integer'],
    compile: ({ count = 1 }, field) => ({
      count,
      shardOf: (record) => (Number(BigInt(textOf(field, record)) % BigInt(count)) + count) % count,
    }),
  },
  range: {
    needs: ['bounds'],
    families: ['integer', 'decimal', 'date', 'datetime'],
    ordered: true,
    compile({ bounds = [], place }, field) {
      const isTime = typeOf(field).family.startsWith('date');
      const measure = (value: unknown): Decimal => {
        const text = textOf(field, { [field.name]: value });
        return new Decimal(isTime ? Date.parse(text) : text);
      };
      const at = within(place, 'bounds');
      const limits = bounds.map((bound) => measure(parseLiteral(at, field, bound)));
      if (limits.some((limit, index) => limits[index - 1]?.gte(limit)))
        throw new Refusal(at, 'The bounds must go up');
      return {
        count: limits.length + 1,
        shardOf(record) {
          const value = measure(record[field.name]);
          return limits.findLastIndex((limit) => value.gte(limit)) + 1;
        },
      };
    },
  },
  list: {
    needs: ['values'],
    families: ['text', 'integer', 'boolean'],
    compile({ values = [], place }, field) {
      const [shards, at] = [new Map<string, number>(), within(place, 'values')];
      for (const [shard, listed] of values.entries()) {
        for (const value of listed) {
          const text = textOf(field, { [field.name]: parseLiteral(at, field, value) });
          if (shards.has(text)) throw new Refusal(at, `${quote(text)} is listed twice`);
          shards.set(text, shard);
        }
      }
      return {
        count: values.length,
        shardOf(record) {
          const shard = shards.get(textOf(field, record));
          if (shard === undefined) throw new InvalidValue('enum', 'No shard lists this value');
          return shard;
        },
      };
    },
  },
  month: {
    needs: [],
    families: ['date', 'datetime'],
    ordered: true,
    compile: (_, field) => ({
      count: undefined,
      shardOf: (record) => Number(textOf(field, record).slice(0, 7).replace('-', '')),
    }),
  },
  expression: { needs: ['expression', 'count'], compile: compileCustom },
};

export function compileRule(given: Given): ShardRule {
  const { place, key, rule, count, bounds, values, expression } = given;
  const kind = RULES[rule];
  for (const option of ['count', 'bounds', 'values', 'expression'] as const) {
    if (kind.needs.includes(option) === (given[option] !== undefined)) continue;
    const fault = kind.needs.includes(option) ? 'needs' : 'takes no';
    throw new Refusal(within(place, option), `The rule ${rule} ${fault} ${option}`);
  }
  const [first] = key;
  if (
    !first ||
    (kind.families && (key.length > 1 || !kind.families.includes(typeOf(first).family)))
  ) {
    const types = kind.families?.join(', ') ?? '';
    throw new Refusal(
      within(place, 'key'),
      `The rule ${rule} takes one field, of one of the kinds ${types}`,
    );
  }
  const types = key.map(({ type, scale }) => [type, scale]);
  return {
    key,
    ordered: kind.ordered ?? false,
    signature: JSON.stringify([rule, types, count, bounds, values, expression]),
    ...kind.compile(given, first),
  };
}

export const takesCount = (rule: ShardDefinition['rule']): boolean =>
  RULES[rule].needs.includes('count');

/** It sees only the key: no module code, no user and no clock, any of which could change its answer. */
function compileCustom({
  expression: source = '',
  count = 1,
  key,
  place,
}: Given): Pick<ShardRule, 'count' | 'shardOf'> {
  const scope = recordShape(
    Object.fromEntries(key.map((field) => [field.name, typeOf(field).shape])),
  );
  const environment = { now: new Date(0) };
  const explained = <Result>(step: () => Result, fault: (message: string) => Error): Result => {
    try {
      return step();
    } catch (error) {
      throw error instanceof ExpressionError ? fault(error.message) : error;
    }
  };
  const compiled = explained(
    () => compileExpression(source, { scope }),
    (message) => new Refusal(within(place, 'expression'), message),
  );
  const noShard = (reason: string): Error =>
    new InvalidValue('range', `This value has no shard. ${reason}`);
  return {
    count,
    shardOf(record) {
      const shard = explained(() => compiled.evaluate(record, environment), noShard);
      if (typeof shard === 'number' && Number.isInteger(shard) && shard >= 0 && shard < count)
        return shard;
      throw noShard(`The rule must give a whole number from 0 to ${count - 1}`);
    },
  };
}

const encoder = new TextEncoder();

/** 32-bit FNV-1a over UTF-8, and then MurmurHash3's final mix, without which its low bits are poor. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (const byte of encoder.encode(text)) state = Math.imul(state ^ byte, 0x01000193);
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  return (state ^ (state >>> 16)) >>> 0;
}
