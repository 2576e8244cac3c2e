// The shapes that Next.js asks of a function with "use server" or "use cache". toolchains/rigs/next builds them for real.
const babel = require('@babel/core');
const { createSpy, Stop, Through } = require('../support/aspects');
const { compile, IMPORT, load, runWith } = require('../support/functions');

test.each([
  '"use server"; export async function act(form) { return form }',
  'export async function act(form) { "use server"; return form }',
  'export async function act(form) { "use cache: remote"; return form }',
  `${IMPORT} export const act = weave([X], async function (form) { "use server"; return form })`,
])('has no this or arguments, and is advised: %s', async (source) => {
  const { Spy, seen } = createSpy();
  const { code } = compile(source);
  expect(code).not.toMatch(/\bthis\b|\barguments\b/);
  expect([await load(code, { X: Spy }).act(1), seen.entries]).toEqual([1, [{ form: 1 }]]);
});

test('a helper in such a file keeps its this', () => {
  const { repo } = runWith('"use server"; export const repo = { id: 1, get() { return this.id } }', { X: Through });
  expect(repo.get()).toBe(1);
});

describe.each([
  'const act = weave([X], async (form) => { "use server"; return id + form })',
  'async function act(form) { "use server"; return id + form } weave([X], act)',
])('an action in a component: %s', (action) => {
  const source = `${IMPORT} export function Page({ id }) { ${action}; return act }`;

  test("closes over nothing but the source's variables, which Next sends to the browser", () => {
    const captured = new Set();
    let actions = 0;
    babel.traverse(babel.parseSync(compile(source, { alone: true }).code, { configFile: false }), {
      Directive({ parentPath: { parentPath: fn } }) {
        actions++;
        fn.traverse({
          ThisExpression: () => void captured.add('this'),
          ReferencedIdentifier({ node: { name }, scope }) {
            if (scope.getBinding(name)?.scope.getFunctionParent() === fn.getFunctionParent().scope) captured.add(name);
          },
        });
      },
    });
    expect([actions, ...captured]).toEqual([1, 'id']);
  });

  test('is advised', async () => {
    const call = (X) => runWith(source, { X }, { pointcuts: [] }).Page({ id: 1 })(2);
    expect([await call(Through), await call(Stop)]).toEqual([3, undefined]);
  });
});

test('an action in a component cannot be woven from another block', () => {
  const source = `${IMPORT} function Page() { async function act() { "use server" } if (a) { weave([X], act) } }`;
  expect(() => compile(source)).toThrow(/has to be woven in the block that declares it/);
});

test.each([
  'export const load = async (id) => { "use cache"; return id }',
  '"use cache"; export const load = async (id) => id',
])('proceed does not go through a cache that a compiler puts around %s', async (source) => {
  const keys = [];
  const cache = (fn) => (id) => (keys.push(id), fn(id));
  const addCache = ({ types: t }) => ({
    visitor: {
      VariableDeclarator({ node }) {
        if (node.id.name === 'load' && t.isFunction(node.init))
          node.init = t.callExpression(t.identifier('cache'), [node.init]);
      },
    },
  });
  const exports = runWith(source, { X: Through, cache }, { plugins: [addCache] });
  expect([await exports.load(1), await exports.load(2), keys]).toEqual([1, 2, [1, 2]]);
});

test.each([
  ['', 0, 0],
  ['{ id }, page', 2, 2],
  ['id, page = 1, size', 1, 3],
])('a cached function (%s) keeps its length, and the count of arguments in its key', (parameters, length, count) => {
  const { code } = compile(`export async function load(${parameters}) { "use cache" }`, { alone: true });
  const { body } = babel.parseSync(code, { configFile: false }).program;
  const { params } = body.find(({ declaration }) => declaration?.id?.name === 'load').declaration;
  expect(params).toHaveLength(count);
  expect(runWith(`export async function load(${parameters}) { "use cache" }`, { X: Through }).load).toHaveLength(
    length,
  );
});

test('a cached function gets its defaults and its rest', async () => {
  const source = 'export async function load(a, b = 2, ...more) { "use cache"; return [a, b, more] }';
  expect(await runWith(source, { X: Through }).load(1, undefined, 3, 4)).toEqual([1, 2, [3, 4]]);
});

describe.each(['use server', 'use cache'])('a declaration with "%s", which Next does not hoist', (directive) => {
  const declaration = `async function act() { "${directive}"; return 1 }`;

  test('is advised though an earlier statement mentions it', async () => {
    const unhoist = ({ types: t }) => ({
      visitor: {
        FunctionDeclaration(path) {
          if (path.node.id.name !== 'act') return;
          const variable = t.variableDeclarator(t.identifier('act'), t.toExpression(t.cloneNode(path.node)));
          path.replaceWith(t.variableDeclaration('var', [variable]));
        },
      },
    });
    const source = `export const actions = [() => act()]; ${declaration}`;
    const call = (X) => runWith(source, { X }, { plugins: [unhoist] }).actions[0]();
    expect([await call(Through), await call(Stop)]).toEqual([1, undefined]);
  });

  test('cannot be woven from above', () => {
    expect(() => compile(`${IMPORT} weave([X], act); ${declaration}`)).toThrow(/Move this call below its declaration/);
  });
});
