// Code that we did not write: the installed @babel/parser, with an aspect on every method.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { createProject, root } = require('../support/project');

const filesIn = (folder) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => path.join(root, folder, name));

/** Runs outside Jest, whose sandbox makes compiling half a megabyte slow. */
function compare() {
  const fs = require('node:fs');
  const babel = require('@babel/core');
  const { defineAspect } = require('babel-plugin-aspects/runtime');
  const original = require('@babel/parser');

  const counts = { entries: 0, exits: 0, errors: 0, methods: 0 };
  const { types: t } = babel;
  const source = fs.readFileSync(require.resolve('@babel/parser'), 'utf8');
  const ast = original.parse(source);
  t.traverseFast(ast, (node) => {
    if (node.type !== 'ClassMethod' || node.kind === 'constructor') return;
    node.decorators = [t.decorator(t.identifier('Count'))];
    counts.methods++;
  });
  const options = { configFile: false, cloneInputAst: false, compact: true, presets: ['babel-plugin-aspects/preset'] };
  const { code, metadata } = babel.transformFromAstSync(ast, source, options);
  globalThis.Count = defineAspect({
    timed: false,
    onEntry: () => void counts.entries++,
    onError: () => void counts.errors++,
    onExit: () => void counts.exits++,
  });
  fs.writeFileSync('woven-parser.js', code);
  const woven = require('./woven-parser.js');

  const outcome = (parser, text) => {
    try {
      return JSON.stringify(parser.parse(text, { sourceType: 'module', plugins: ['typescript'] }));
    } catch ({ name, message, reasonCode, pos }) {
      return `error ${JSON.stringify({ name, message, reasonCode, pos })}`;
    }
  };
  const results = process.argv.slice(2).flatMap((file) => {
    const text = fs.readFileSync(file, 'utf8');
    const half = text.length >> 1;
    return [text, text.slice(0, half), `${text.slice(0, half)}\n) @ ${text.slice(half)}`].map((variant) => {
      const expected = outcome(original, variant);
      return { file, same: outcome(woven, variant) === expected, isError: expected.startsWith('error') };
    });
  });
  console.log(JSON.stringify({ counts, wovenMembers: metadata.aspects.length, results }));
}

test('the woven parser gives the same trees and the same syntax errors', () => {
  const files = ['plugin', 'runtime', 'aspects'].flatMap(filesIn);
  const project = createProject({ 'compare.js': `(${compare})()` });
  const output = execFileSync(process.execPath, ['compare.js', ...files], { cwd: project.folder, encoding: 'utf8' });
  const { counts, wovenMembers, results } = JSON.parse(output);

  expect(results.filter(({ same }) => !same)).toEqual([]);
  expect(results.filter(({ isError }) => isError).length).toBeGreaterThanOrEqual(files.length);
  expect(results.filter(({ isError }) => !isError).length).toBeGreaterThanOrEqual(files.length);
  expect(counts.methods).toBeGreaterThan(500);
  expect(wovenMembers).toBe(counts.methods);
  expect(counts.entries).toBeGreaterThan(1_000_000);
  expect(counts.errors).toBeGreaterThan(0);
  expect(counts.exits).toBe(counts.entries);
});
