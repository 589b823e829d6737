import type { Command } from 'commander';
import type { StartOptions } from './start.js';

export function addRunCommands(program: Command): void {
  program
    .command('start')
    .description('run every service, on an embedded database unless ORRERY_DATABASE_URL is set')
    .argument('[modules...]', 'modules to apply, with their code (by default, the one here)')
    .option('--watch', 'apply the modules again as their files change')
    .option('--split', 'run each service as a process of its own')
    .option('--example', 'add the expenses module with sample data')
    .action(async (modules: string[], options: StartOptions) => {
      await (await import('./start.js')).start(modules, options);
    });

  program
    .command('serve')
    .description('run one service, as Kubernetes does')
    .argument('<name>', 'gateway, auth, metadata, data, actions or import-export')
    .action(async (name: string) => {
      await (await import('./serve.js')).serve(name);
    });
}
