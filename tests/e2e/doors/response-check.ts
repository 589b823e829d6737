import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020.js';

/** Gives a function that tells what is wrong with a response, by the document. */
export function responseCheck(document) {
  const ajv = new Ajv({ strict: false, validateSchema: false, ownProperties: true });
  addFormats(ajv);
  ajv.addSchema(document, 'api');

  return (template, method, { status, headers, text, body }) => {
    const { responses } = document.paths[template][method];
    if (status >= 500) return 'A fault of the server';
    if (status < 400 && !responses[status]) return 'The status is not described';
    const at = responses[status]
      ? ['paths', template, method, 'responses', status]
      : ['components', 'responses', 'Problem'];
    const { content } = at.reduce((part, key) => part[key], document);
    if (!content) return text === '' ? undefined : 'No body is described';
    const type = [headers.get('content-type')?.split(';')[0], '*/*'].find((it) => content[it]);
    if (!type) return `The type ${headers.get('content-type')} is not described`;
    const pointer = [...at, 'content', type, 'schema'].map((key) =>
      encodeURIComponent(String(key).replaceAll('/', '~1')),
    );
    const isValid = ajv.getSchema(`api#/${pointer.join('/')}`);
    return isValid(type.includes('json') ? body : text)
      ? undefined
      : ajv.errorsText(isValid.errors);
  };
}
