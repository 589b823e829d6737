import { copyFileSync, mkdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * What the three packages export. `report` is the file that has all of an entry point's declarations, and
 * `shipped` is where its package takes it from. Notify's two share classes, so it ships a file for each module.
 */
export const ENTRY_POINTS = [
  { name: 'orrery', report: 'orrery.d.ts', shipped: 'dist/index.d.ts' },
  { name: 'orrery/console', report: 'orrery-console.d.ts', shipped: 'dist/console.d.ts' },
  { name: '@orrery/client', report: 'client.d.ts', shipped: 'libs/client/dist/index.d.ts' },
  { name: '@orrery/notify', report: 'notify.d.ts' },
  { name: '@orrery/notify/nest', report: 'notify-nest.d.ts' },
];

/** The reports of the last release, and those of the source as it is now. */
export const RELEASED_REPORTS = join(root, 'compatibility/types');
export const CURRENT_REPORTS = join(root, 'node_modules/.cache/orrery/types');

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? -1;

/** Puts each report where its package takes it from, unless a newer one is there. */
export function shipDeclarations(reports, base = root) {
  for (const { report, shipped } of ENTRY_POINTS.filter((entry) => entry.shipped)) {
    const [source, target] = [join(reports, report), join(base, shipped)];
    if (changedAt(target) > changedAt(source)) continue;
    mkdirSync(dirname(target), { recursive: true });
    copyFileSync(source, target);
  }
}
