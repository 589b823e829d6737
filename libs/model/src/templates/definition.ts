/** The top-level keys of a module that describe its spreadsheets. */
export const templateKeys = {};
