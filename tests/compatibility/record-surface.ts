import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/entry-points.mjs';
import { launch } from '../support/launch.js';
import { PASSWORD, SETTINGS } from './fill-store.js';
import { currentDocuments, documentBreaks, RELEASED, REPORT_PAIRS, SHOP } from './surface.js';
import { typeBreaks } from './type-breaks.js';

export async function documentsOf(checkout) {
  const cwd = mkdtempSync(join(tmpdir(), 'orrery-product-'));
  const command = [process.execPath, join(checkout, 'bin/orrery.mjs'), 'start'];
  const product = await launch(command, { cwd, env: SETTINGS });
  try {
    const admin = await product.anonymous.signIn('admin', PASSWORD);
    await admin.must('PUT', '/api/modules/shop', SHOP, { 'content-type': 'application/yaml' });
    return await currentDocuments(admin);
  } finally {
    await product.stop();
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Replaces the committed documents and reports, unless that would hide a break. Gives the breaks. */
export async function recordSurface({ force }) {
  execFileSync(process.execPath, [join(root, 'scripts/declarations.mjs')], { stdio: 'inherit' });
  const documents = await documentsOf(root);
  const known = Object.entries(documents).filter(([name]) => existsSync(join(RELEASED, name)));
  const breaks = [...documentBreaks(Object.fromEntries(known)), ...typeBreaks(REPORT_PAIRS)];
  if (breaks.length > 0 && !force) return breaks;

  for (const [name, document] of Object.entries(documents))
    writeFileSync(join(RELEASED, name), `${JSON.stringify(document, null, 1)}\n`);
  for (const { before, after } of REPORT_PAIRS) copyFileSync(after, before);
  return breaks;
}
