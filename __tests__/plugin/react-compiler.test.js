const React = require('react');
const { renderToString } = require('react-dom/server');
const { defineAspect } = require('babel-plugin-aspects/runtime');
const { createSpy, Through } = require('../support/aspects');
const { compile, IMPORT, load } = require('../support/functions');

const Shout = defineAspect({
  onEntry({ parameters }) {
    if ('label' in parameters) parameters.label = parameters.label.toUpperCase();
  },
});

describe.each(['first', 'last'])('with React Compiler listed %s', (place) => {
  /** Gives the module, and the names of what was compiled or else the reason why not. */
  function build(
    source,
    scope,
    { functions = 'none', include, compilerOptions, onGenerated, targets = { node: 20 } } = {},
  ) {
    const events = [];
    const logEvent = (_, { kind, detail }) =>
      events.push(kind === 'CompileSuccess' ? 'compiled' : (detail?.reason ?? kind));
    const compiler = ['babel-plugin-react-compiler', { logger: { logEvent }, ...compilerOptions }];
    const aspects = [
      require.resolve('babel-plugin-aspects'),
      { pointcuts: [{ aspect: './aspects#X', functions, include }], onGenerated },
    ];
    const { code } = compile(`${IMPORT} import { memo, useState } from 'react'; ${source}`, {
      plugins: place === 'first' ? [compiler, aspects] : [aspects, compiler],
      presets: [
        ['@babel/preset-env', { targets }],
        ['@babel/preset-react', { runtime: 'automatic' }],
        ['@babel/preset-typescript', { allExtensions: true, isTSX: true }],
      ],
    });
    return { ...load(code, scope), events, code };
  }

  const render = (Component, props) => renderToString(React.createElement(Component, props));
  const PARAMETERS = '({ label = "none", ...rest }: { label?: string })';
  const BODY = '{ const [n] = useState(1); return <b {...rest}>{label + n}</b> }';

  test.each([
    [`export function Cart${PARAMETERS} ${BODY}`, '*'],
    [`export const Cart = memo(${PARAMETERS} => ${BODY})`, '*'],
    [`export function Cart${PARAMETERS} ${BODY} weave([X], Cart)`, 'none'],
    [`export const Cart = weave([X], ${PARAMETERS} => ${BODY})`, 'none'],
    [`export const Cart = memo(weave([X], ${PARAMETERS} => ${BODY}))`, 'none'],
  ])('a component is compiled, and advised under the names of its source: %s', (source, functions) => {
    const { Spy, seen } = createSpy();
    const { Cart, events, code } = build(source, { X: Spy }, { functions });
    expect([events, render(Cart, { label: 'a', id: 'b' })]).toEqual([['compiled'], '<b id="b">a1</b>']);
    expect(seen.entries).toEqual([{ label: 'a', rest: { id: 'b' } }]);
    expect(code).toMatch(/\.enter\(_call\)[^]*\$\[\d+\] !==/);
    expect(render(build(source, { X: Shout }, { functions }).Cart)).toBe('<b>NONE1</b>');
    expect(render(build(source, { X: Through }, { functions, targets: { ie: 11 } }).Cart)).toBe('<b>none1</b>');
  });

  test.each([
    ['const add = ({ by }) => by + n', 3],
    ['function add({ by }) { return by + n }', 3],
    ['const { add } = { add({ by }) { return by + n } }', 3],
    ['const add = useCallback(function add({ by }) { return by + n }, [n])', 3],
    // The compiler moves this one out of the component, since it uses nothing of it.
    ['const add = ({ by }) => by * 4', 8],
  ])('a component whose handler a pointcut reaches is compiled: %s', (handler, result) => {
    const { Spy, seen } = createSpy();
    const handlers = [];
    const Button = ({ onClick }) => void handlers.push(onClick);
    const source = `import { useCallback } from 'react';
      export function Shop({ label }) { const [n] = useState(1); ${handler}; return <Button id={label} onClick={add} /> }`;
    for (const X of [Spy, Through]) {
      const { Shop, events } = build(source, { X, Button }, { functions: '*', include: ['nested'] });
      render(Shop, { label: 'a' });
      expect([events, handlers.pop()({ by: 2 })]).toEqual([['compiled'], result]);
    }
    expect(seen.entries).toEqual([{ label: 'a' }, { by: 2 }]);
  });

  test('a named function that the compiler would inline keeps its aspects', () => {
    const { Spy, seen } = createSpy();
    const source = `import { useMemo } from 'react';
      export function Sum({ a }) { return useMemo(function double() { return a * 2 }, [a]) + (function one() { return 1 })() }`;
    const { Sum } = build(source, { X: Spy }, { functions: '!Sum', include: ['nested'] });
    expect([render(Sum, { a: 2 }), seen.names]).toEqual(['5', ['double', 'one']]);
  });

  test('a hook is compiled and advised', () => {
    const { Spy, seen } = createSpy();
    const source = `
      function useBox(first, ...more) { const [value] = useState(first); return { value, more } }
      weave([Spy, Through], useBox);
      export function Box() { return useBox(1, 2).value }`;
    const { Box, events } = build(source, { Spy, Through });
    expect([events, render(Box), seen.entries]).toEqual([['compiled', 'compiled'], '1', [{ first: 1, more: [2] }]]);
  });

  test.each([
    'const add = weave([Spy, Through], async ({ by }, label = n) => by + label + n)',
    'async function add({ by }, label = n) { return by + label + n } weave([Spy, Through], add)',
  ])('a component with a woven handler is compiled: %s', async (handler) => {
    const { Spy, seen } = createSpy();
    const handlers = [];
    const Button = ({ onClick }) => void handlers.push(onClick);
    const source = `export function Shop({ label }) { const [n] = useState(1); ${handler}; return <Button id={label} onClick={add} /> }`;
    const { Shop, events } = build(source, { Spy, Through, Button });
    render(Shop, { label: 'outer' });
    expect([events, await handlers[0]({ by: 2 }), seen.entries]).toEqual([['compiled'], 4, [{ by: 2, label: 1 }]]);
  });

  test.each([
    ['that opts out', 'export function Cart({ label }) { "use no memo"; return <b>{label}</b> }'],
    ['that it refuses', 'export function Cart({ label }) { try { return <b>{label}</b> } finally {} }'],
    [
      'whose parameters it binds in a memoized block',
      'export function Cart({ label, ...rest }) { delete rest.id; return <b {...rest}>{label}</b> }',
    ],
    [
      'that is no component',
      'export function* all() { yield 1 } export const Cart = ({ label }) => [...all()].map((key) => <b key={key}>{label}</b>)',
    ],
  ])('a function %s is advised all the same', (_, source) => {
    expect(render(build(source, { X: Shout }, { functions: '*' }).Cart, { label: 'a' })).toBe('<b>A</b>');
  });

  test('both versions of a gated component are advised', () => {
    const compilerOptions = { gating: { source: './aspects.js', importSpecifierName: 'isOn' } };
    for (const isOn of [() => true, () => false]) {
      const { Cart } = build(
        `export function Cart${PARAMETERS} ${BODY}`,
        { X: Shout, isOn },
        { functions: '*', compilerOptions },
      );
      expect(render(Cart)).toBe('<b>NONE1</b>');
    }
  });

  test('onGenerated is shown the finished function', () => {
    const onGenerated = jest.fn();
    build(`export function Cart${PARAMETERS} ${BODY}`, { X: Shout }, { functions: '*', onGenerated });
    expect(onGenerated.mock.calls).toMatchObject([
      [{ member: { name: 'Cart' }, code: expect.stringContaining('finally') }],
    ]);
  });
});
