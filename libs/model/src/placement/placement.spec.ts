import { describe, expect, test } from 'vitest';
import { parseModule } from '../definition/parse-module.js';
import { resolveModules } from '../resolve/resolve-modules.js';

const required = (type) => ({ type, required: true });
const fields = { code: required('string'), n: required('bigint'), day: required('date') };
const byCode = { key: 'code', rule: 'hash', count: 4 };
const onTwo = { key: 'n', rule: 'modulo', dataSources: ['a', 'b'] };

function resolve(models, more = {}) {
  const { definition, mistakes } = parseModule({ name: 'm', models, ...more });
  return definition ? resolveModules([definition]) : { mistakes };
}
const shardsOf = (shard, records) => {
  const { tables } = resolve({ A: { shard, fields } }).catalog.get('m.A').placement;
  return records.map((record) => tables.shardOf(record));
};

describe('rules', () => {
  test('a hash gives what stored rows were placed by', () => {
    const codes = ['', 'a', 'N1', '订单'].map((code) => ({ code }));
    expect(shardsOf({ ...byCode, count: 256 }, codes)).toEqual([11, 179, 222, 80]);
  });

  test.each([
    [{ key: 'n', rule: 'modulo', count: 10 }, ['-1', '0', '9007199254740993'], [9, 0, 3]],
    [
      { key: 'n', rule: 'range', bounds: [0, '9007199254740993'] },
      ['-1', '0', '9007199254740992', '9007199254740993'],
      [0, 1, 1, 2],
    ],
    [{ key: 'day', rule: 'range', bounds: ['2026-03-01'] }, ['2026-02-28', '2026-03-01'], [0, 1]],
    [{ key: 'code', rule: 'list', values: [['de', 'fr'], ['us']] }, ['fr', 'us'], [0, 1]],
    [{ key: 'day', rule: 'month' }, ['2026-03-31', '0999-12-01'], [202603, 99912]],
  ])('%j', (shard, values, expected) => {
    expect(
      shardsOf(
        shard,
        values.map((value) => ({ [shard.key]: value })),
      ),
    ).toEqual(expected);
  });
});

test("a module's data source is that of its models and their links, unless they name another", () => {
  const { catalog, mistakes } = resolve(
    {
      A: { fields: { all: { type: 'many2many', target: 'A' } } },
      B: { dataSource: 'main' },
      C: { copied: true },
      P: { proxy: 'A' },
    },
    { dataSource: 'far' },
  );
  expect(mistakes).toEqual([]);
  expect(
    ['A', 'A.all', 'P', 'B', 'C'].map((name) => catalog.get(`m.${name}`).placement.dataSources[0]),
  ).toEqual(['far', 'far', 'far', 'main', 'main']);
});

const pointing = (options = {}, model = {}) => ({
  ...model,
  fields: { a: { type: 'many2one', target: 'A', ...options } },
});

test.each([
  [
    'a unique field without the key',
    { A: { shard: byCode, fields: { ...fields, mail: { type: 'email', unique: true } } } },
    'A.fields.mail',
    'unique together with code',
  ],
  [
    'a unique key without that of the server',
    {
      A: {
        shard: byCode,
        databaseShard: onTwo,
        fields: { ...fields, code: { ...fields.code, unique: true } },
      },
    },
    'A.fields.code',
    'together with n',
  ],
  [
    'an optional key',
    { A: { shard: byCode, fields: { code: { type: 'string' } } } },
    'A.shard.key',
    'required: true',
  ],
  [
    'a key that changes',
    { A: { shard: { key: 'updatedAt', rule: 'month' } } },
    'A.shard.key',
    'can change',
  ],
  [
    'a month of text',
    { A: { shard: { key: 'code', rule: 'month' }, fields } },
    'A.shard.key',
    'date, datetime',
  ],
  [
    'a rule without its option',
    { A: { shard: { key: 'n', rule: 'range' }, fields } },
    'A.shard.bounds',
    'needs bounds',
  ],
  [
    'bounds out of order',
    { A: { shard: { key: 'n', rule: 'range', bounds: [2, 1] }, fields } },
    'A.shard.bounds',
    'go up',
  ],
  [
    'an expression beyond the key',
    { A: { shard: { ...byCode, rule: 'expression', expression: 'n' }, fields } },
    'A.shard.expression',
    '"n"',
  ],
  [
    'too few servers',
    { A: { databaseShard: { ...onTwo, rule: 'range', bounds: [1, 2] }, fields } },
    'A.databaseShard.dataSources',
    '3 shards',
  ],
  [
    'a server chosen by the id',
    { A: { databaseShard: { ...onTwo, key: 'id' } } },
    'A.databaseShard.key',
    'cannot choose',
  ],
  [
    'a gapless counter on several servers',
    {
      A: {
        databaseShard: onTwo,
        fields: { ...fields, s: { type: 'integer', sequence: { gapless: true } } },
      },
    },
    'A.fields.s',
    'gapless',
  ],
  [
    'a key to another server',
    { A: { dataSource: 'far' }, B: pointing() },
    'B.fields.a',
    'foreignKey: false',
  ],
  ['a key into shards', { A: { shard: byCode, fields }, B: pointing() }, 'B.fields.a', 'not bound'],
  [
    'links into shards',
    { A: { shard: byCode, fields }, B: pointing({ type: 'many2many' }) },
    'B.fields.a',
    'foreignKey: false',
  ],
  ['a key from a copy', { A: {}, B: pointing({}, { copied: true }) }, 'B.fields.a', 'not copied'],
  [
    'a cascade from a copy',
    { A: { copied: true }, B: pointing({ onDelete: 'cascade' }, { dataSource: 'far' }) },
    'B.fields.a',
    'must be restrict',
  ],
  [
    'onDelete without a key',
    { A: {}, B: pointing({ foreignKey: false, onDelete: 'cascade' }) },
    'B.fields.a.onDelete',
    'has no onDelete',
  ],
  [
    'binding to a plain model',
    { A: {}, B: pointing({ required: true }, { boundTo: 'a' }) },
    'B.boundTo',
    'not sharded',
  ],
  [
    'binding to itself',
    { A: pointing({ required: true }, { boundTo: 'a' }) },
    'A.boundTo',
    'bound to itself',
  ],
  ['a sharded copy', { A: { copied: true, shard: byCode, fields } }, 'A.shard', 'cannot also'],
])('%s is refused with the reason', (_, models, path, reason) => {
  expect(resolve(models).mistakes).toMatchObject([
    { field: `models.${path}`, message: expect.stringContaining(reason) },
  ]);
});
