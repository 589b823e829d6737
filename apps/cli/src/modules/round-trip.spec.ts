import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportBpmn, importBpmn } from '@orrery/bpmn';
import { parseJson } from '@orrery/documents';
import { moduleJsonSchema, parseModule } from '@orrery/model';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { loadModule } from './load-module.js';
import { writeSource } from './write-source.js';

const folder = mkdtempSync(join(tmpdir(), 'orrery-round-trip-'));
afterAll(() => rmSync(folder, { recursive: true }));

const NAMES = [
  'constructor',
  'class',
  'name',
  'Model',
  'model',
  'Action',
  'End',
  'a_b',
  'prototype',
];
const EXITS = ['start', 'next', 'onError', 'approved', 'rejected', 'returned', 'timedOut'];
const DURATIONS = ['offset', 'due', 'remind', 'after', 'timeout'];
const name = fc.constantFrom(...NAMES);
const text = fc.oneof(
  name,
  fc.constantFrom(
    ' a ',
    'a\r\n\tb',
    '<&"\'>]]>',
    '${a} and `b` \\',
    '007',
    'null',
    '<<',
    '\uFFFF',
    '😀',
    '&#10;',
  ),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 5 }),
);
const leaf = fc.oneof(text, fc.constantFrom(0, -1.5, 1e21, true, null));
const json = fc.oneof(leaf, fc.array(leaf), fc.dictionary(text, leaf, { noNullPrototype: true }));
const format = moduleJsonSchema();

/** Follows the format's own schema, so that a new key is covered as soon as it exists. */
function arbitraryOf(schema, path) {
  const key = path.at(-1);
  const child = (inner, step) => arbitraryOf(inner, [...path, step]);
  const { $ref, allOf, anyOf = schema.oneOf, type, properties, required = [] } = schema;
  if (allOf) return arbitraryOf(allOf[0], path);
  if ($ref)
    return path.filter((step) => step === 'http').length > 1
      ? fc.constant([])
      : arbitraryOf(format.definitions[$ref.split('/').at(-1)], path);
  if (anyOf) return fc.oneof(...anyOf.map((option) => arbitraryOf(option, path)));
  if ('const' in schema || schema.enum) return fc.constantFrom(...(schema.enum ?? [schema.const]));
  if (type === 'array')
    return fc.array(arbitraryOf(schema.items, path), {
      minLength: 1,
      maxLength: key === 'dataSources' ? 1 : 2,
    });
  if (properties?.fail) {
    const { when, ...kinds } = properties;
    return fc.oneof(
      ...Object.keys(kinds).map((kind) =>
        arbitraryOf(
          { properties: { when, [`${kind} `]: kinds[kind] }, required: [`${kind} `] },
          path,
        ),
      ),
    );
  }
  if (properties) {
    const members = Object.entries(properties).map(([member, inner]) => [
      member.trim(),
      child(inner, member.trim()),
    ]);
    return fc
      .record(Object.fromEntries(members), {
        requiredKeys: required.map((member) => member.trim()),
        noNullPrototype: true,
      })
      .filter((value) => Object.keys(value).length > 0);
  }
  if (type === 'object') {
    const value = child(schema.additionalProperties, '*');
    if (key === 'nodes')
      return fc
        .tuple(...NAMES.map(() => value))
        .map((nodes) => Object.fromEntries(nodes.map((node, index) => [NAMES[index], node])));
    const keys = key === 'translations' ? fc.constantFrom('en', 'zh-CN') : name;
    return fc.dictionary(keys, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
  }
  if (type === 'integer' || type === 'number') return fc.integer({ min: 1, max: 8 });
  if (type === 'boolean') return fc.boolean();
  if (type === 'null') return fc.constant(null);
  if (type === undefined) return json;
  if (DURATIONS.includes(key)) return fc.constantFrom('P3D', 'PT1M');
  if (key === 'date' && schema.pattern) return fc.constant('yyyy');
  const leadsOn =
    EXITS.includes(key) || (path.at(-3) === 'nodes' && ['default', 'branches'].includes(key));
  if (leadsOn || key === 'target') return name;
  if (key === 'logo')
    return fc.constantFrom('<svg>\n</svg>', '<svg >\r\n`${a}`\\</svg>', 'data:image/png,');
  if (!schema.pattern) return text;
  const pattern = new RegExp(schema.pattern);
  return pattern.test('class')
    ? fc.constantFrom('class', 'constructor')
    : fc.stringMatching(pattern);
}

const definitions = fc
  .sample(arbitraryOf({ ...format, required: ['name', 'models', 'workflows'] }, []), {
    seed: 7,
    numRuns: 40,
  })
  .map((document) => {
    const { definition, mistakes } = parseModule(document);
    if (!definition) throw new Error(JSON.stringify(mistakes));
    return definition;
  });

function save(file, source) {
  // From source, so that the test needs no build.
  const decorators = join(import.meta.dirname, '../../../../libs/model/src/decorators/index.ts');
  writeFileSync(join(folder, file), source.replace("'orrery'", JSON.stringify(decorators)));
  return join(folder, file);
}

test.each(['yaml', 'json', 'ts'])(
  'any module written as %s loads as the same definition',
  async (kind) => {
    for (const definition of definitions) {
      const loaded = await loadModule(save(`any.${kind}`, writeSource(definition, kind)));
      expect(loaded.definition).toEqual(definition);
    }
  },
  120_000,
);

test('any workflow exported as BPMN imports as the same definition', async () => {
  const workflows = definitions.flatMap((definition) => Object.entries(definition.workflows ?? {}));
  expect(
    new Set(workflows.flatMap(([, { nodes }]) => Object.values(nodes).map(({ type }) => type)))
      .size,
  ).toBe(12);
  for (const [key, workflow] of workflows) {
    const imported = await importBpmn(Buffer.from(await exportBpmn(key, workflow)));
    expect([imported.name, imported.workflow]).toEqual([key, workflow]);
  }
});

test.each(['yaml', 'ts'])(
  'a number that %s would turn into text is refused by its path',
  (kind) => {
    const { definition } = parseModule(
      parseJson(
        '{"name":"a","models":{"A":{"fields":{"b":{"type":"json","default":{"c":12345678901234567890}}}}}}',
      ),
    );
    expect(() => writeSource(definition, kind)).toThrow(
      'models.A.fields.b.default.c is the number 12345678901234567890',
    );
  },
);
