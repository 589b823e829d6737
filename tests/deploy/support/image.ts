import { cp, mkdir, readFile } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { run } from '../../infra/run.mjs';
import { ROOT } from '../../support/orrery.js';
import { deployed } from './programs.js';

const linesOf = async (file) =>
  (await readFile(file, 'utf8'))
    .replaceAll('\\\n', ' ')
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'));

/** Understands the two forms that our .dockerignore has: `!NAME` at the top, and a name at any depth. */
async function contextFilter() {
  const rules = await linesOf(join(ROOT, '.dockerignore'));
  return (source) => {
    const parts = relative(ROOT, source).split('/');
    return (
      parts[0] === '' || (rules.includes(`!${parts[0]}`) && !rules.includes(`**/${parts.at(-1)}`))
    );
  };
}

/** Carries out the Dockerfile's instructions with this machine's Node, each stage in a folder. Gives the last stage. */
export async function buildImage(directory) {
  const [stages, isInContext] = [new Map(), await contextFilter()];
  let stage;
  const instructions = {
    FROM(text) {
      stage = { root: join(directory, `stage-${stages.size}`), env: {} };
      stages.set(text.split(' AS ')[1], stage);
    },
    WORKDIR: (path) => mkdir((stage.cwd = join(stage.root, path)), { recursive: true }),
    ENV: (text) =>
      Object.assign(stage.env, Object.fromEntries(text.split(' ').map((pair) => pair.split('=')))),
    async COPY(text) {
      const [, from, list] = /^(?:--from=(\S+) )?(.*)/.exec(text);
      const sources = list.split(' ');
      const target = join(stage.cwd, sources.pop());
      for (const source of sources) {
        const path = join(from ? stages.get(from).root : ROOT, source);
        const isFile = /\.\w+$|LICENSE/.test(source);
        await mkdir(target, { recursive: true });
        if (from) await run(['cp', '-al', isFile ? path : `${path}/.`, target]);
        else
          await cp(path, isFile ? join(target, basename(source)) : target, {
            recursive: true,
            filter: isInContext,
          });
      }
    },
    RUN(command) {
      // Only root can give a folder away.
      const allowed = process.getuid() === 0 ? command : command.replace(/ -o \d+ -g \d+/, '');
      return run(['sh', '-c', allowed.replaceAll(' /var/', ` ${stage.root}/var/`)], {
        cwd: stage.cwd,
        env: { NODE_ENV: '', npm_config_prefer_offline: 'true', ...stage.env },
      });
    },
    USER: (user) => (stage.user = user),
    ENTRYPOINT: (json) => (stage.entrypoint = JSON.parse(json)),
    EXPOSE() {},
    CMD() {},
  };
  for (const line of await linesOf(deployed('Dockerfile'))) {
    const [, name, text] = /^(\w+) (.*)/.exec(line);
    await instructions[name](text);
  }
  return stage;
}
