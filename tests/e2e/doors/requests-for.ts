import fc from 'fast-check';
import { awkwardText } from './arbitrary-of.js';

const asText = (value) =>
  (typeof value === 'string' ? value : JSON.stringify(value)).toWellFormed();
const FILES = [
  'title,price\nImported,1\n',
  'title,price\n,dear\n',
  'PK\x03\x04',
  '\xd0\xcf\x11\xe0',
];

/** Requests for an operation. `subject` is what the `{id}` or `{code}` of its path usually names. */
export function requestsFor(arbitrary, template, { parameters, requestBody }, subject) {
  const where = (place) => parameters.filter((parameter) => parameter.in === place);
  const segment = ({ name, schema }) =>
    (subject && ['id', 'code'].includes(name)
      ? fc.oneof({ arbitrary: fc.constant(subject), weight: 3 }, awkwardText)
      : arbitrary(schema, name)
    )
      .map((value) => encodeURIComponent(asText(value)))
      // A client takes these for steps along the path, to another route.
      .filter((text) => !/^\.{0,2}$/.test(text));
  const query = {
    type: 'object',
    properties: Object.fromEntries(where('query').map(({ name, schema }) => [name, schema])),
    required: where('query').flatMap(({ name, required }) => (required ? name : [])),
  };
  const json = requestBody?.content['application/json'];
  const file = fc.oneof(
    fc.constantFrom(...FILES).map((text) => Buffer.from(text, 'latin1')),
    fc.uint8Array(),
  );
  return fc.record({
    path: fc
      .tuple(...where('path').map(segment))
      .map((values) => template.replace(/\{\w+\}/g, () => values.shift())),
    query: arbitrary(query).map((values) =>
      new URLSearchParams(
        Object.entries(values ?? {}).map(([name, value]) => [name, asText(value)]),
      ).toString(),
    ),
    body: json
      ? arbitrary(json.schema).map((body) => JSON.stringify(body))
      : requestBody
        ? file
        : fc.constant(undefined),
    key: where('header').length > 0 ? fc.option(fc.uuid(), { freq: 2 }) : fc.constant(null),
    asClerk: fc.constantFrom(false, false, false, true),
  });
}
