import type { Command } from 'commander';
import type { OutputOptions } from '../output.js';

export function addOperateCommands(program: Command): void {
  program
    .command('doctor')
    .description('check the settings and each dependency')
    .option('--json', 'print JSON')
    .action(async (options: OutputOptions) => {
      await (await import('./doctor.js')).doctor(options);
    });

  program
    .command('migrate')
    .description("bring the services' own tables up to date, without starting them")
    .option('--json', 'print JSON')
    .action(async (options: OutputOptions) => {
      await (await import('./migrate.js')).migrate(options);
    });
}
