// Writes one declaration file for each entry point of the packages.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { CURRENT_REPORTS, ENTRY_POINTS, root, shipDeclarations } from './entry-points.mjs';

const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'))).compilerOptions;
const declarationOf = (source) => source.replace(/\.ts$/, '.d.ts');

/** A file for each module. Our libraries still import each other there, by names that no user has. */
function emit(folder) {
  const compiler = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js');
  const args = [compiler, '--project', 'tsconfig.declarations.json', '--outDir', folder];
  execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
  writeFileSync(join(folder, 'package.json'), '{ "name": "orrery", "type": "module" }');
}

function rollUpConfig(folder, { name, report }) {
  const emitted = Object.entries(paths).map(([alias, [source]]) => [
    alias,
    [join(folder, declarationOf(source))],
  ]);
  const compilerOptions = {
    target: 'es2023',
    module: 'preserve',
    moduleResolution: 'bundler',
    types: [],
    skipLibCheck: true,
    paths: Object.fromEntries(emitted),
  };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: compilerOptions.paths[name][0],
      compiler: {
        skipLibCheck: true,
        overrideTsconfig: { compilerOptions, files: compilerOptions.paths[name] },
      },
      dtsRollup: { enabled: true, untrimmedFilePath: join(CURRENT_REPORTS, report) },
      tsdocMetadata: { enabled: false },
      newlineKind: 'lf',
    },
  });
}

function rollUp(folder) {
  const configs = ENTRY_POINTS.map((entry) => rollUpConfig(folder, entry));
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: configs.slice(1).map((config) => config.mainEntryPointFilePath),
  });
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  for (const config of configs) {
    if (Extractor.invoke(config, { compilerState, messageCallback }).errorCount > 0)
      throw new Error(`Cannot gather the declarations of ${config.mainEntryPointFilePath}`);
  }
}

// Inside the checkout, to find its packages, and outside node_modules, to count as our own.
mkdirSync(join(root, 'dist'), { recursive: true });
const folder = mkdtempSync(join(root, 'dist/.declarations-'));
try {
  emit(folder);
  rollUp(folder);
  shipDeclarations(CURRENT_REPORTS);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
