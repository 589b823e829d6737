import { graphqlBody, type RouteDescription } from '@orrery/contracts';
import { arrayOf, nullable, objectOf } from './json-schemas.js';
import { under } from './platform-routes.js';

const [text, object] = [{ type: 'string' }, { type: 'object' }];
const platform = under('Platform');

const graphqlError = objectOf({ message: text, extensions: objectOf({ code: text }) });
const jsonrpc = { const: '2.0' };
const id = { anyOf: [text, { type: 'integer' }] };
const rpcAnswer = {
  'application/json': objectOf({ jsonrpc, id: nullable(id), result: object, error: object }, [
    'jsonrpc',
  ]),
};
const refusal = { description: 'The message is refused', content: rpcAnswer };

/** The endpoints that speak a protocol of their own. */
export const PROTOCOL_ROUTES: readonly RouteDescription[] = [
  platform('POST', '/graphql', 'runGraphql', 'Run a GraphQL operation', {
    body: graphqlBody,
    answer: objectOf({ data: nullable(object), errors: arrayOf(graphqlError) }, []),
  }),
  platform('POST', '/mcp', 'sendMcpMessage', 'Send a message of the Model Context Protocol', {
    body: objectOf({ jsonrpc, id, method: text, params: object }, ['jsonrpc', 'method']),
    otherAnswers: {
      200: { description: 'The answer', content: { ...rpcAnswer, 'text/event-stream': text } },
      202: { description: 'A notification was taken' },
      400: refusal,
      404: refusal,
      406: refusal,
    },
  }),
];
