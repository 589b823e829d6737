// The entry point of a worker thread, which keeps parsing off the API's event loop.
import { on } from 'node:events';
import { createWriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { parseJson, stringifyJson } from '@orrery/documents';
import { resolveModules, type Values } from '@orrery/model';
import { compileTemplate } from '@orrery/model/templates';
import { readRecords, WorkbookError, writeErrorFile } from '@orrery/workbook';
import type { Answer, Definitions, FileBatch, FileRow, Question, Reading } from './protocol.js';

const BATCH_CHARACTERS = 4_000_000;

// Only `FileReader` starts this thread.
const { path, definitions, options } = workerData as Reading;
const { modules, template: given } = parseJson(definitions) as Definitions;
const template = compileTemplate(given.name, given.definition, resolveModules(modules).catalog);
const batches = readBatches();

async function* readBatches(): AsyncGenerator<FileBatch, undefined> {
  for await (const { block, rows, messages, progress } of readRecords(path, template, options)) {
    let [taken, size] = [[] as FileRow[], 0];
    for (const { sheet, row, values, errors } of rows) {
      if (size > BATCH_CHARACTERS) {
        yield { block, rows: taken, messages: [], progress };
        [taken, size] = [[], 0];
      }
      const json = jsonOf(values);
      taken.push({ sheet, row, json, errors });
      size += json.length;
    }
    yield { block, rows: taken, messages, progress };
  }
}

/** The built-in one is several times faster, and wrong only for a long number within a `json` value. */
function jsonOf(values: Values): string {
  const json = JSON.stringify(values);
  return json.includes('"isLosslessNumber":') ? stringifyJson(values) : json;
}

async function answer(question: Question): Promise<Answer> {
  try {
    if (question.kind === 'next') return { kind: 'batch', batch: (await batches.next()).value };
    const out = createWriteStream(question.path);
    const [{ format }] = await Promise.all([
      writeErrorFile(out, path, template, options, question.failures),
      finished(out),
    ]);
    return { kind: 'errorFile', format };
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    return { kind: 'refusal', code: error.code, message: error.message };
  }
}

if (parentPort) {
  for await (const [question] of on(parentPort, 'message'))
    parentPort.postMessage(await answer(question as Question));
}
