const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const { createProject, root } = require('../support/project');

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const pages = fs
  .readdirSync(path.join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const SAMPLE = /(?:<!-- from (.+) -->\n)?```[jt]s\n([^]*?)```(?:\n\n```text\n([^]*?)```)?/g;
// The README's samples are followed as a user would, among the toolchain tests.
const samples = pages.flatMap((page) =>
  Array.from(read(page).matchAll(SAMPLE), ([, file, code, output], index) => ({
    page,
    number: index + 1,
    file,
    code,
    output,
  })),
);

test.each(samples.filter(({ file }) => file))('sample $number of $page is in $file', ({ file, code }) => {
  expect(read(file)).toContain(code.trim());
});

test.each(samples.filter(({ file }) => !file))('sample $number of $page prints what it says', ({ code, output }) => {
  const presets = ['@babel/preset-typescript', require.resolve('babel-plugin-aspects/preset')];
  const project = createProject({
    'sample.mjs': babel.transformSync(code, { filename: 'sample.ts', configFile: false, presets }).code,
  });
  expect(`${project.node('sample.mjs').replace(/ +$/gm, '')}\n`).toBe(output);
});

/** As GitHub makes them. */
const anchorsOf = (file) =>
  Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  Array.from(read(page).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g), ([link, target, anchor]) => ({
    link,
    anchor,
    file: target ? path.posix.join(path.dirname(page), target) : page,
  }));

test.each(['README.md', ...pages])('the links of %s lead somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !fs.existsSync(path.join(root, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ link }) => link)).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = linksOf('README.md').map(({ file }) => file);
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});
