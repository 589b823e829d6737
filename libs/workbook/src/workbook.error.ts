export type WorkbookErrorCode =
  | 'empty_file'
  | 'corrupt_file'
  | 'encrypted_file'
  | 'unsupported_format'
  | 'file_too_large'
  | 'too_many_rows'
  | 'cell_too_long'
  | 'invalid_option'
  | 'invalid_encoding'
  | 'ambiguous_encoding'
  | 'ambiguous_date'
  | 'ambiguous_number'
  | 'missing_sheet'
  | 'missing_header'
  | 'missing_column'
  | 'duplicate_column';

/** A fault of a whole file. Its message is for the person who sent the file, or asked for it. */
export class WorkbookError extends Error {
  override readonly name = 'WorkbookError';
  readonly row: number | undefined;
  readonly field: string | undefined;

  constructor(
    readonly code: WorkbookErrorCode,
    message: string,
    { row, field, ...options }: { row?: number; field?: string } & ErrorOptions = {},
  ) {
    super(message, options);
    this.row = row;
    this.field = field;
  }
}

/** What a parser throws about a file, as a refusal of that file. Faults of the disk pass through. */
export function asCorrupt(error: unknown): unknown {
  if (error instanceof WorkbookError || (error instanceof Error && 'syscall' in error))
    return error;
  const message = 'The workbook is damaged or incomplete. Open it, save it again and upload that';
  return new WorkbookError('corrupt_file', message, { cause: error });
}
