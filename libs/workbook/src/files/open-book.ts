import type { Book, BookOptions } from './book.js';
import { openCsv } from './csv-book.js';
import { inspectFile } from './inspect-file.js';
import { openXls } from './xls-book.js';
import { openXlsx } from './xlsx-book.js';

const OPENERS = { csv: openCsv, xlsx: openXlsx, xls: openXls };

export async function openBook(file: string, options: BookOptions = {}): Promise<Book> {
  const { format } = await inspectFile(file);
  return OPENERS[format](file, options);
}
