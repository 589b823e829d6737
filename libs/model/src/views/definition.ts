/** The top-level keys of a module that describe its screens. */
export const viewKeys = {};
