import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { addBpmnCommands } from './bpmn/bpmn.commands.js';
import { addEventCommands } from './events/event.commands.js';
import { addModuleCommands } from './modules/module.commands.js';
import { addOperateCommands } from './operate/operate.commands.js';
import { reportFailure } from './output.js';
import { inPackage } from './package-root.js';
import { addPasswordCommand } from './password.commands.js';
import { addRunCommands } from './run/run.commands.js';
import { addTransferCommands } from './transfer/transfer.commands.js';

// On a large machine V8 lets the heap grow to four times what is live, which a pod's limit may not allow.
setFlagsFromString('--heap-growing-percent=50');

const { version } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as {
  version: string;
};

// Each command imports its code when it runs, so that a quick one does not wait for Nest to load.
const program = new Command('orrery')
  .description('Write a module; get tables, an API and domain events.')
  .version(version, '--version')
  .showHelpAfterError('(add --help for usage)');

addRunCommands(program);
addModuleCommands(program);
addTransferCommands(program);
addEventCommands(program);
addBpmnCommands(program);
addOperateCommands(program);
addPasswordCommand(program);

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch((error: unknown) => {
  reportFailure(error, process.argv.includes('--json'));
  process.exit(1);
});
