// `npm run infra`. Only `env` writes to standard output, so that a shell can read it.
import { SERVER_NAMES, serverNamed } from './servers/index.mjs';
import { down, envOf, up } from './standing.mjs';
import { install } from './tools.mjs';

const USAGE = `Usage: npm run infra -- up|down|env|install NAME...\nNames: ${SERVER_NAMES.join(', ')}`;

/** One server's failure does not stop the others halfway. */
async function forEach(names, work) {
  const results = await Promise.allSettled(names.map(work));
  const failures = results.filter(({ status }) => status === 'rejected');
  if (failures.length > 0) throw new Error(failures.map(({ reason }) => reason.message).join('\n'));
}

function settingLines(name) {
  const env = envOf(name);
  if (!env) throw new Error(`${name} is not running. Start it: npm run infra -- up ${name}`);
  return Object.entries(env).map(([key, value]) => `${key}=${value}\n`);
}

const commands = {
  install,
  up(names) {
    if (names.length === 0) throw new Error(USAGE);
    return forEach(names, async (name) => console.error(`${name} is up, in ${await up(name)}`));
  },
  down(names) {
    return forEach(names.length > 0 ? names : SERVER_NAMES, async (name) => {
      await down(name);
      console.error(`${name} is down`);
    });
  },
  env(names) {
    const chosen = names.length > 0 ? names : SERVER_NAMES.filter(envOf);
    process.stdout.write(chosen.flatMap(settingLines).join(''));
  },
};

try {
  const [command, ...names] = process.argv.slice(2);
  if (!Object.hasOwn(commands, command)) throw new Error(USAGE);
  if (command !== 'install') names.forEach(serverNamed);
  await commands[command]([...new Set(names)]);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
