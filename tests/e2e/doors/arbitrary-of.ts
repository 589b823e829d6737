import fc from 'fast-check';

const AWKWARD_TEXTS = [
  '',
  ' ',
  '\0',
  '\ud800',
  '%',
  '"',
  "'",
  '..',
  '-1',
  '1e9',
  '9'.repeat(19),
  '9'.repeat(30),
  '__proto__',
  'constructor',
  '账单😀',
  'x'.repeat(300),
];
const AWKWARD_NUMBERS = [0, -1, 0.5, 2 ** 31, 2 ** 53 - 1, 1e300];
const FORMATS = {
  date: ['2026-03-01', '0000-01-01', '9999-12-31'],
  'date-time': ['2099-03-01T09:30:00Z', '0000-01-01T00:00:00Z', '9999-12-31T23:59:59.999-12:00'],
  uuid: ['00000000-0000-4000-8000-000000000000'],
};
const DEEPEST = 6;
const matching = new Map();

const mostly = (usual, rare, weight) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });

export const awkwardText = fc.constantFrom(...AWKWARD_TEXTS);
const anything = fc.oneof(
  awkwardText,
  fc.constantFrom(...AWKWARD_NUMBERS),
  fc.jsonValue({ maxDepth: 2 }),
);

/**
 * Values for a JSON Schema of the document: most fit it, and now and then a part does not. `known` has
 * values that mean something to the product, by the name of their property, so that requests get far.
 */
export function arbitraryOf(document, known) {
  const resolve = (pointer) =>
    pointer
      .split('/')
      .slice(1)
      .reduce((part, key) => part[key], document);

  function value(schema, name, depth) {
    if (depth > DEEPEST) return anything;
    // Built on demand, since schemas refer to themselves.
    const fitting = fc.constant(null).chain(() => fit(schema, name, depth));
    const usual =
      Object.hasOwn(known, name) && schema.type !== 'array'
        ? mostly(fc.constantFrom(...known[name]), fitting, 6)
        : fitting;
    return mostly(usual, anything, 20);
  }

  function fit(schema, name, depth) {
    if (schema.$ref) return fit(resolve(schema.$ref), name, depth);
    if ('const' in schema) return fc.constant(schema.const);
    const choices = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    if (choices) return fc.constantFrom(...choices).chain((choice) => fit(choice, name, depth));
    if (schema.enum) return fc.constantFrom(...schema.enum);
    const { minimum: min = -(2 ** 31), maximum: max = 2 ** 31 } = schema;
    const byType = {
      null: () => fc.constant(null),
      boolean: () => fc.boolean(),
      integer: () => fc.oneof(fc.constantFrom(min, max), fc.integer({ min, max })),
      number: () => fc.double({ noNaN: true, noDefaultInfinity: true }),
      string: () => text(schema),
      array: () =>
        fc.array(value(schema.items ?? {}, name, depth + 1), {
          minLength: Math.min(schema.minItems ?? 0, 2),
          maxLength: 2,
        }),
      object: () => object(schema, depth),
    };
    return byType[schema.type]?.() ?? anything;
  }

  function text({ format, pattern, minLength = 0, maxLength = Infinity }) {
    if (FORMATS[format]) return fc.constantFrom(...FORMATS[format]);
    const any = fc.string({ minLength, maxLength: Math.min(maxLength, minLength + 12) });
    // fast-check cannot follow a lookahead, and takes seconds over a Unicode property.
    if (!pattern || /\(\?[=!]|\\p/i.test(pattern)) return mostly(any, awkwardText, 3);
    if (!matching.has(pattern)) matching.set(pattern, fc.stringMatching(new RegExp(pattern)));
    return matching.get(pattern);
  }

  /** A few of the optional properties at a time, since one bad value hides what the others would do. */
  function object({ properties, required = [], additionalProperties, propertyNames }, depth) {
    if (!properties) {
      const key = propertyNames
        ? text(propertyNames)
        : mostly(fc.constantFrom(...known.key), awkwardText, 4);
      return fc.dictionary(key, value(additionalProperties || {}, '', depth + 1), { maxKeys: 2 });
    }
    const optional = Object.keys(properties).filter((name) => !required.includes(name));
    return fc
      .subarray(optional, { maxLength: Math.min(optional.length, 3) })
      .chain((chosen) =>
        fc.record(
          Object.fromEntries(
            [...required, ...chosen].map((name) => [
              name,
              value(properties[name], name, depth + 1),
            ]),
          ),
        ),
      );
  }

  return (schema, name = '') => value(schema, name, 0);
}
