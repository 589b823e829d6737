import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');
const pagesIn = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const docs = pagesIn('docs').filter((page) => page.endsWith('.md'));
const readmes = [...pagesIn('libs'), ...pagesIn('examples')]
  .map((folder) => `${folder}/README.md`)
  .filter((page) => existsSync(join(root, page)));

const proseOf = (page) =>
  readFileSync(join(root, page), 'utf8').replace(/^ *```[^]*?^ *```$/gm, '');

/** As GitHub makes them: a heading that comes again gets a number. */
function anchorsOf(page) {
  const slugs = [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

const linksOf = (page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }));

test('every relative link in the manual leads to a file, and to a heading if it names one', () => {
  const links = ['README.md', 'CONTRIBUTING.md', ...docs, ...readmes].flatMap(linksOf);
  const broken = links.filter(
    ({ target, anchor }) =>
      !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(links.length).toBeGreaterThan(docs.length);
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  const targets = linksOf('README.md').map(({ target }) => target);
  expect(docs.filter((page) => !targets.includes(page))).toEqual([]);
});
