// Lints and checks the formatting of the given paths, or of everything.
import { spawnSync } from 'node:child_process';

const paths = process.argv.length > 2 ? process.argv.slice(2) : ['.'];
const env = { ...process.env, NX_DAEMON: 'false', NX_ISOLATE_PLUGINS: 'false' };

const passes = (command, args, stdout = 'inherit') =>
  spawnSync(command, args, { env, stdio: ['ignore', stdout, 'inherit'] }).status === 0;

// The module-boundary rule reads Nx's cached project graph, and checks nothing without it.
if (!passes('nx', ['show', 'projects'], 'ignore')) process.exit(1);

const results = [
  passes('eslint', ['--max-warnings', '0', '--no-warn-ignored', ...paths]),
  passes('prettier', ['--check', '--log-level', 'warn', '--ignore-unknown', ...paths]),
];
process.exit(results.every(Boolean) ? 0 : 1);
