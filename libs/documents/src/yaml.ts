import { parseDocument, type YAMLError } from 'yaml';
import { DocumentError } from './document.error.js';
import { parseJson } from './json.js';
import { settleNodes } from './yaml-nodes.js';

/**
 * Reads YAML, and so JSON too. A number that a double would not give back as it was written, such as
 * `1.10`, `007` or one of 20 digits, is kept as its text, except in the default of a json field.
 */
export function parseYaml(text: string): unknown {
  // YAML forbids tabs as indentation, and JSON does not.
  const source = isJson(text) ? text.replaceAll('\t', ' ') : text.replace(/\r\n?/g, '\n');
  try {
    const document = parseDocument(source, { merge: true });
    const [error] = document.errors;
    if (error) throw new DocumentError(describe(error, source));
    settleNodes(document.contents);
    return document.toJS();
  } catch (error) {
    if (error instanceof RangeError) throw new DocumentError('It is nested too deeply');
    throw new DocumentError(error instanceof Error ? error.message : String(error));
  }
}

function isJson(text: string): boolean {
  try {
    return text.includes('\t') && parseJson(text) !== undefined;
  } catch {
    return false;
  }
}

function describe(error: YAMLError, source: string): string {
  if (error.code === 'MULTIPLE_DOCS') return 'It holds several YAML documents, and must hold one';
  const reason = error.message.replace(/:?\n[\s\S]*/, '');
  // The parser may notice a line after the one that is at fault.
  const { line = 1 } = error.linePos?.[0] ?? {};
  const near = source.split('\n', line).slice(-2);
  const hint = near.map(hintFor).find((each) => each !== undefined);
  return hint ? `${reason}. ${hint}` : reason;
}

/** What comes along when a text is copied from a web page or a chat. */
function hintFor(line: string): string | undefined {
  if (line.startsWith('```')) return 'Remove the lines with ```';
  if (/^ *\u00A0|[:-]\u00A0/.test(line)) return 'Replace the no-break spaces there with plain ones';
  return undefined;
}
