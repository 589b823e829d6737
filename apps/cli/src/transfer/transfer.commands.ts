import { Option, type Command } from 'commander';
import { remote } from '../connect.js';
import type { ExportOptions, ImportOptions } from './transfer.js';

export function addTransferCommands(program: Command): void {
  remote(program.command('import'))
    .description('import an xlsx, xls or CSV file')
    .argument('<model>', 'such as expenses.Bill')
    .argument('<file>')
    .option('--template <name>')
    .addOption(new Option('--strategy <strategy>').choices(['allEach', 'all', 'each', 'standard']))
    .option('--dry-run', 'only check')
    .option('--upsert-by <fields>', 'change the records that have the same values in these fields')
    .option('--sheet <name>', 'by default, the first')
    .option('--encoding <name>', 'such as gb18030')
    .option('--date-format <format>', 'such as dd/MM/yyyy')
    .option('--decimal-separator <mark>', '. or ,')
    .option('--time-zone <zone>', 'of times that name none (by default, UTC)')
    .option('--max-errors <number>', 'stop at so many failed rows')
    .option('--errors <file>', 'where to save the failed rows')
    .action(async (model: string, file: string, options: ImportOptions) =>
      (await import('./transfer.js')).importFile(model, file, options),
    );

  remote(program.command('export'))
    .description('export records as xlsx or CSV')
    .argument('<model>', 'such as expenses.Bill')
    .argument(
      '[file]',
      "the file to write, or - for standard output (by default, the template's file name)",
    )
    .addOption(
      new Option('--format <format>', "by default, the file's own, or xlsx").choices([
        'xlsx',
        'csv',
      ]),
    )
    .option('--template <name>')
    .option(
      '--fields <fields>',
      "fields such as title,project.name, or some of the template's columns",
    )
    .option('--filter <rsql>')
    .option('--sort <fields>')
    .option('--time-zone <zone>', 'to show times in (by default, UTC)')
    .option('--language <language>', 'of the headers, such as zh-CN')
    .action(async (model: string, file: string | undefined, options: ExportOptions) =>
      (await import('./transfer.js')).exportFile(model, file, options),
    );
}
