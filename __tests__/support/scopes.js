// The plugin mends Babel's scopes instead of crawling the file again. A crawl is what it is checked against.
// This rests on how Babel works inside, so the toolchain tests also run it under the other versions.
const babel = require('@babel/core');

const plugin = require.resolve('babel-plugin-aspects');

const BODY = `{
  const local = used(a); var hoisted; function inner() { return local }
  if (a) return used;
  for (let i = 0; i < a; i++) { later(() => i + used + outer); }
  try { if (b) return (count = a); } finally { if (hoisted) return () => used(inner); count++; }
  return local;
}`;
const IMPORTS = `import { X, kit, used, a as b } from './kit'; import { weave } from 'babel-plugin-aspects/runtime';
  let count, outer;`;

const SOURCES = [
  `export class A { @X m(a, b) ${BODY} plain() { return used } }`,
  `class A { @X @X(used) m(a, b) { if (a) return b; const c = a; return c } }`,
  `@X export default class A { m(a, b) ${BODY} static made = used(A); static { count = 1 } }`,
  `export default class { @kit.X @X(used) async *m(a, { [used]: b }) ${BODY} }`,
  `class A { @X m = (a, b) => ${BODY}; @X n = (used) => used; @X o = () => used; @X p = function () { return arguments } }`,
  `class A { @X set m(b) { count = b } @X static get n() { return count } }`,
  `const A = (Base) => class extends Base { @X m(a, b) ${BODY} }`,
  `function make(outer) { if (outer) { class A { @X m(a, b) ${BODY} } return A } }`,
  `for (const outer of used) { class A { @X m() { return outer } } later(A) }`,
  `switch (used) { case 1: class A { @X m(a, b) ${BODY} } }`,
  `class A { @X m() { return class B { @X n(a, b) ${BODY} } } field = class { @X m() { return used } } }`,
  `export const f = weave([X], (a, b) => ${BODY}); if (used) weave([X], function (b) { function b() {} return used });`,
  `namespace N { export class A { @X m<T>(a: T, b?: typeof used): T ${BODY} } }`,
].map((source) => IMPORTS + source);

const STANDARD_SOURCES = [
  `class A { @X [used]() { return used } @X accessor n = used; @X #m(a, b) ${BODY} }`,
  `export default { [used]: class { @X m() {} } }`,
].map((source) => IMPORTS + source);

const crawl = () => ({ pre: (file) => file.scope.crawl() });

function isInTree(path) {
  if (path.isProgram()) return true;
  const container = path.inList ? path.parent[path.listKey] : path.parent;
  const isInPlace = container === path.container && container[path.key] === path.node;
  return isInPlace && path.parentPath.node === path.parent && !!path.scope && isInTree(path.parentPath);
}

const placesOf = (paths) => paths.map((path) => (isInTree(path) ? path.getPathLocation() : 'stale')).sort();

const describeBindings = ({ bindings }) =>
  Object.entries(bindings).map(([name, { kind, path, constant, referenced, referencePaths, constantViolations }]) => [
    name,
    {
      kind,
      constant,
      referenced,
      at: placesOf([path]),
      set: placesOf(constantViolations),
      read: placesOf(referencePaths),
    },
  ]);

/** The bindings that a plugin's visitor of `type` finds: first as mended, then as crawled. */
const seenBy = (source, type, version) =>
  [[], [crawl]].map((refresh) => {
    const seen = [];
    const look = (path) => void seen.push(Object.fromEntries(describeBindings(path.scope)));
    const transforms = version ? [['@babel/plugin-proposal-decorators', { version }]] : [];
    babel.transformSync(source, {
      configFile: false,
      parserOpts: { plugins: ['typescript', ...(version ? [] : ['decorators', 'decoratorAutoAccessors'])] },
      plugins: [plugin, ...refresh, ...transforms, () => ({ visitor: { [type]: look } })],
    });
    return seen;
  });

/** Each gives a pair that has to be equal. */
const VIEWS = {
  'a plugin that starts at the program'(source) {
    const [[mended], [crawled]] = seenBy(source, 'Program');
    // The rest of a site's uses are added when a traversal comes to them.
    for (const name of Object.keys(mended).filter((each) => each.endsWith('Site'))) {
      crawled[name].read = crawled[name].read.filter((place) => mended[name].read.includes(place));
    }
    return [mended, crawled];
  },
  'a visitor of inner scopes': (source) =>
    seenBy(source, 'Function|BlockStatement|CatchClause|For|SwitchStatement|Class|StaticBlock|TSModuleBlock'),
  'a visitor of methods, after the decorators transform': (source) => seenBy(source, 'ClassMethod', '2023-11'),
  'a visitor of methods, after the legacy transform': (source) =>
    seenBy(source, 'ClassMethod', SOURCES.includes(source) ? 'legacy' : undefined),
};

module.exports = { crawl, IMPORTS, SOURCES, STANDARD_SOURCES, VIEWS };
