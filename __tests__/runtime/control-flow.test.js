// What React throws that is no failure. Next's throws are checked in toolchains/next.test.js.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');
const { createElement, Suspense, use } = require('react');
const { browser } = require('react-dom');
const { renderToString } = require('react-dom/server');
const { defineAspect, isControlFlow, wrap } = require('babel-plugin-aspects/runtime');

const builds = path.join(path.dirname(require.resolve('react-dom')), 'cjs');

/** React exports none of them, and some take a browser to provoke, so they are made from its source. */
function exceptionsOf(build) {
  const source = fs.readFileSync(path.join(builds, `react-dom-${build}.js`), 'utf8');
  const [minifier = ''] = /^function formatProdErrorMessage[^]*?^}/m.exec(source) ?? [];
  const definitions = source.matchAll(/\b(\w+Exception) = (Error\(\s*(?:".*"|formatProdErrorMessage\(\d+\))\s*\))/g);
  return Object.fromEntries(Array.from(definitions, ([, name, code]) => [name, vm.runInNewContext(minifier + code)]));
}

describe.each(['development', 'production'])("React's %s build", (mode) => {
  test.each([
    ['client', ['SuspenseException', 'SuspenseActionException', 'HydrationMismatchException']],
    ['server.node', ['SuspenseException']],
    ['server.browser', ['SuspenseException']],
    ['server.edge', ['SuspenseException']],
  ])('%s: what a hook can throw is control flow', (build, names) => {
    const exceptions = exceptionsOf(`${build}.${mode}`);
    expect(names.filter((name) => !isControlFlow(exceptions[name]))).toEqual([]);
  });
});

test.each([321, 418, 4600])("React's error #%i is a failure", (code) => {
  expect(isControlFlow(new Error(`Minified React error #${code}; visit https://react.dev/errors/${code}`))).toBe(false);
});

test('use(browser()) leaves a component to the browser, under an aspect that swallows errors', () => {
  const aspects = [defineAspect({ onError: () => false })];
  const Width = () => wrap({ render: () => use(browser()) }, { aspects }).render();
  expect(renderToString(createElement(Suspense, { fallback: 'loading' }, createElement(Width)))).toContain('loading');
});
