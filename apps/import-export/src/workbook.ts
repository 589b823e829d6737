import { Problem } from '@orrery/contracts';
import type * as Workbook from '@orrery/workbook';

/** Loaded on first use, since many processes never touch a spreadsheet. */
export const workbook = (): Promise<typeof Workbook> => import('@orrery/workbook');

export const workbookProblem = ({ code, message }: { code: string; message: string }): Problem =>
  new Problem(code === 'too_many_rows' ? code : 'unreadable_file', message, { reason: code });

/** Throws what the library said about a file as a problem, and anything else as it is. */
export async function explainWorkbook(error: unknown): Promise<never> {
  throw error instanceof (await workbook()).WorkbookError ? workbookProblem(error) : error;
}
