import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { ensureCommands } from '../../infra/apt.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

const findChromium = () =>
  NAMES.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  ).find((file) => existsSync(file));

/** The Chromium on PATH, which is installed first if there is none. */
export async function launchChromium() {
  if (!findChromium()) await ensureCommands({ chromium: 'chromium' });
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
}
