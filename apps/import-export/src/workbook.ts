import { Problem, type ProblemCode } from '@orrery/contracts';
import type * as Workbook from '@orrery/workbook';

export type Refusal = Pick<Workbook.WorkbookError, 'code' | 'message' | 'row' | 'field'>;

const CODES: Partial<Record<Refusal['code'], ProblemCode>> = {
  too_many_rows: 'too_many_rows',
  file_too_large: 'body_too_large',
  invalid_option: 'invalid_parameter',
  cell_too_long: 'result_too_large',
};

export const workbookProblem = ({ code, message, row, field }: Refusal): Problem =>
  new Problem(CODES[code] ?? 'unreadable_file', message, { reason: code, row, field });

/** Loads the library on first use, since many processes never need it, and turns its refusals into problems. */
export async function withWorkbook<Result>(
  use: (library: typeof Workbook) => Result,
): Promise<Awaited<Result>> {
  const library = await import('@orrery/workbook');
  try {
    return await use(library);
  } catch (error) {
    throw error instanceof library.WorkbookError ? workbookProblem(error) : error;
  }
}
