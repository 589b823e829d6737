import Papa from 'papaparse';

const query = (parameters = {}) => `?${new URLSearchParams(parameters)}`;
const RAW = { 'content-type': 'application/octet-stream' };

/** Shorthands for one model's imports and exports. A list of lines is sent as a CSV file. */
export function transferOf(api, model) {
  const start = (file, parameters?, headers?) =>
    api.post(
      `/api/imports/${model}${query(parameters)}`,
      Array.isArray(file) ? file.join('\n') : file,
      { ...RAW, ...headers },
    );
  const exported = (parameters?) => download(api, `/api/exports/${model}${query(parameters)}`);
  return {
    start,
    exported,
    /** The finished job. */
    async imported(file, parameters?) {
      const { status, body, text } = await start(file, { wait: true, ...parameters });
      if (status !== 200) throw new Error(`The import gave ${status}: ${text}`);
      return body;
    },
    csv: async (parameters?) => rowsOf((await exported({ format: 'csv', ...parameters })).bytes),
  };
}

export async function download(api, path) {
  const response = await fetch(api.url + path, {
    headers: { authorization: `Bearer ${api.token}` },
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const { status, headers } = response;
  return { status, headers, bytes, body: response.ok ? undefined : JSON.parse(bytes.toString()) };
}

export async function upload(
  api,
  content,
  name,
  { type = 'text/plain', path = '/api/files' } = {},
) {
  const body = new FormData();
  body.set('comment', 'another part');
  body.set('file', new Blob([content], { type }), name);
  const response = await fetch(api.url + path, {
    method: 'POST',
    body,
    headers: { authorization: `Bearer ${api.token}` },
  });
  return { status: response.status, body: await response.json() };
}

export const rowsOf = (bytes) =>
  Papa.parse(new TextDecoder().decode(bytes), { delimiter: ',', skipEmptyLines: true }).data;

/** A job's errors in short, such as `['3 price']`. */
export const errorsOf = ({ messages }) =>
  messages
    .filter(({ level }) => level === 'error')
    .map(({ row, field }) => [row, field].filter(Boolean).join(' '));
