import { readdirSync } from 'node:fs';
import { workingDirectoryOf } from '../infra/processes.mjs';

/** The ids of all processes that run in the directory, whoever started them. */
export const processesIn = (directory) =>
  readdirSync('/proc')
    .filter((pid) => /^\d+$/.test(pid) && workingDirectoryOf({ pid }).startsWith(directory))
    .map(Number);
