import { createWriteStream, openAsBlob } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { OrreryClient } from '@orrery/client';
import type { ExportParameters, ImportParameters, Job, JobMessage } from '@orrery/contracts';
import { connect, type RemoteOptions } from '../connect.js';
import { CommandError, print, printable } from '../output.js';
import { followJob } from './follow-job.js';

export type ImportOptions = RemoteOptions & ImportParameters & { readonly errors?: string };
export type ExportOptions = RemoteOptions & ExportParameters;

const SHOWN_MESSAGES = 20;

export async function importFile(
  model: string,
  path: string,
  options: ImportOptions,
): Promise<void> {
  const { url, token, json, errors, ...query } = options;
  if (!(await stat(path).catch(() => undefined))?.isFile())
    throw new CommandError(`There is no file ${path}`);
  const client = await connect(options);
  const started = await client.request<Job>('POST', `/api/imports/${encodeURIComponent(model)}`, {
    query: { ...query, fileName: basename(path) },
    file: await openAsBlob(path),
  });
  const job = await followJob(client, started);
  if (job.errorFile && errors) await download(client, job.errorFile, errors);

  const advice = errors
    ? `The failed rows are in ${errors}.`
    : 'Add --errors FILE to save the failed rows.';
  print(options, job, () => [
    ...linesOf(job.messages),
    summaryOf(job),
    ...(job.errorFile ? [advice] : []),
  ]);
  if (job.state !== 'success') process.exitCode = 1;
}

function formatOf(path = ''): 'csv' | 'xlsx' {
  const extension = path === '-' ? '.csv' : extname(path).toLowerCase();
  if (extension === '.csv') return 'csv';
  if (extension === '.xlsx' || extension === '') return 'xlsx';
  throw new CommandError(
    `Exports are not ${extension}. Name a .xlsx or .csv file, or give --format.`,
  );
}

export async function exportFile(
  model: string,
  path: string | undefined,
  options: ExportOptions,
): Promise<void> {
  const { url, token, json, ...parameters } = options;
  const format = parameters.format ?? formatOf(path);
  const client = await connect(options);
  const started = await client.request<Job>('POST', `/api/exports/${encodeURIComponent(model)}`, {
    body: { ...parameters, format },
  });
  const job = await followJob(client, started);
  if (!job.file)
    throw new CommandError(linesOf(job.messages).join('\n') || 'The export was cancelled');

  const target = path ?? basename(job.fileName);
  await download(client, job.file, target);
  if (target !== '-')
    print(options, { ...job, path: target }, () => [
      `Exported ${rowsOf(job.rows.exported)} to ${target}.`,
    ]);
}

/** The file gets its name only once it is whole. */
async function download(client: OrreryClient, source: string, target: string): Promise<void> {
  const { body } = await client.send('GET', source);
  if (target === '-')
    return pipeline(body ?? [], process.stdout, { end: false }).catch(unlessReaderLeft);
  const partial = `${target}.${process.pid}.part`;
  try {
    await pipeline(body ?? [], createWriteStream(partial));
    await rename(partial, target);
  } catch (cause) {
    await rm(partial, { force: true });
    const reason = cause instanceof Error ? cause.message.replaceAll(partial, target) : '';
    throw new CommandError(printable(`Cannot save ${target}. ${reason}`), { cause });
  }
}

/** A reader such as `head` closes the pipe once it has seen enough. */
function unlessReaderLeft(error: unknown): void {
  if (!(error instanceof Error && 'code' in error && error.code === 'EPIPE')) throw error;
}

function linesOf(messages: readonly JobMessage[]): string[] {
  const lines = messages
    .slice(0, SHOWN_MESSAGES)
    .map(({ level, row, field, message }) =>
      [level, row && `row ${row}`, field, message].filter(Boolean).join(': '),
    );
  const more = messages.length - lines.length;
  return more > 0 ? [...lines, `… and ${more} more, which --json shows.`] : lines;
}

const rowsOf = (count: number): string =>
  `${count.toLocaleString('en')} ${count === 1 ? 'row' : 'rows'}`;

function summaryOf({
  state,
  dryRun,
  rows: { total, imported, failed, created, updated },
}: Job): string {
  const start = state === 'cancelled' ? 'Cancelled. ' : '';
  const end = failed > 0 ? ` ${rowsOf(failed)} failed.` : '';
  if (dryRun) return `${start}Checked ${rowsOf(total)}, and changed nothing.${end}`;
  if (imported === 0) return `${start}Nothing was imported.${end}`;
  return `${start}Imported ${rowsOf(imported)}: ${created.toLocaleString('en')} new, ${updated.toLocaleString('en')} changed.${end}`;
}
