#!/usr/bin/env node
import { existsSync } from 'node:fs';

const has = (file) => existsSync(new URL(`../${file}`, import.meta.url));

// Only a clone has the lock file: npm never packs it.
if (!has('dist/orrery.js'))
  await import(has('package-lock.json') ? '../scripts/ready.mjs' : '../scripts/build-in-place.mjs');
await import('../dist/orrery.js');
