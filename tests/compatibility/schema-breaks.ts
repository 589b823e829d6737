const LOWER = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];

export function resolved(document, node) {
  if (!node?.$ref) return node;
  const target = node.$ref
    .split('/')
    .slice(1)
    .reduce((part, key) => part?.[key], document);
  return resolved(document, target);
}

/** The plain schemas that a schema allows: one type each, with no reference, choice or combination. */
function casesOf(document, node) {
  const { anyOf, oneOf, allOf, ...schema } = resolved(document, node) ?? {};
  const choices = anyOf ?? oneOf;
  if (choices) return choices.flatMap((choice) => casesOf(document, choice));
  if (Array.isArray(schema.type)) return schema.type.map((type) => ({ ...schema, type }));
  if (!allOf) return [schema];
  const parts = [schema, ...allOf.flatMap((part) => casesOf(document, part))];
  const properties = Object.assign({}, ...parts.map((part) => part.properties));
  const required = parts.flatMap((part) => part.required ?? []);
  return [{ ...Object.assign({}, ...parts), properties, required }];
}

const valuesOf = (schema) => ('const' in schema ? [schema.const] : schema.enum);
const typeOf = (schema) => schema.type ?? (valuesOf(schema) && typeof valuesOf(schema)[0]);

const covers = (wide, narrow) =>
  [undefined, typeOf(narrow)].includes(typeOf(wide)) ||
  (wide.type === 'number' && narrow.type === 'integer');

/**
 * Compares JSON Schemas of two documents. What a caller sends (`in`) must all still be accepted. What they
 * receive (`out`) must keep its members and types; it may gain members and enum values.
 */
export function schemaComparer(before, after) {
  const open = [];

  function compare(old, now, way, at) {
    const pair = [resolved(before, old), resolved(after, now), way];
    if (open.some((other) => other.every((part, index) => part === pair[index]))) return [];
    open.push(pair);
    const [olds, nows] = [casesOf(before, old), casesOf(after, now)];
    const breaks = (way === 'in' ? olds : nows).flatMap((one) => {
      const tries = (way === 'in' ? nows : olds)
        .filter((other) => covers(other, one))
        .map((other) => (way === 'in' ? alike(one, other, way, at) : alike(other, one, way, at)));
      const verb = way === 'in' ? 'no longer takes' : 'may now give';
      const closest = tries.sort((left, right) => left.length - right.length)[0];
      return closest ?? [`${at} ${verb} ${typeOf(one) ?? 'any value'}`];
    });
    open.pop();
    return breaks;
  }

  function alike(old, now, way, at) {
    const lost = valuesOf(now) ? valuesOf(old)?.filter((it) => !valuesOf(now).includes(it)) : [];
    const members = Object.entries(old.properties ?? {}).flatMap(([name, schema]) =>
      Object.hasOwn(now.properties ?? {}, name)
        ? compare(schema, now.properties[name], way, `${at}.${name}`)
        : [`${at}.${name} is gone`],
    );
    const inner = ['items', 'additionalProperties']
      .filter((key) => typeof old[key] === 'object' && now[key] !== false)
      .flatMap((key) => compare(old[key], now[key] ?? {}, way, `${at}[]`));
    return [
      ...(lost ?? []).map((value) => `${at} has lost the value ${value}`),
      ...members,
      ...inner,
      ...(way === 'in' && now.propertyNames
        ? compare(old.propertyNames ?? { type: 'string' }, now.propertyNames, way, `A key of ${at}`)
        : []),
      ...(way === 'in' ? stricter(old, now, at) : weaker(old, now, at)),
    ];
  }

  return compare;
}

const missingFrom = (others = [], names = []) => names.filter((name) => !others.includes(name));

function stricter(old, now, at) {
  const limits = [
    ...LOWER.filter((key) => now[key] > (old[key] ?? -Infinity)),
    ...UPPER.filter((key) => now[key] < (old[key] ?? Infinity)),
    ...['pattern', 'format'].filter((key) => now[key] && now[key] !== old[key]),
    ...(valuesOf(now) && !valuesOf(old) ? ['enum'] : []),
    ...(now.additionalProperties === false && old.additionalProperties !== false
      ? ['additionalProperties']
      : []),
  ];
  return [
    ...limits.map((key) => `${at} has a stricter ${key}`),
    ...missingFrom(old.required, now.required).map((name) => `${at}.${name} is now required`),
  ];
}

const weaker = (old, now, at) => [
  ...missingFrom(now.required, old.required)
    .filter((name) => now.properties?.[name])
    .map((name) => `${at}.${name} may now be missing`),
  ...(old.format && old.format !== now.format ? [`${at} has another format`] : []),
];
