const babel = require('@babel/core');
const runtime = require('babel-plugin-aspects/runtime');

const preset = require.resolve('babel-plugin-aspects/preset');
const CLASS_FEATURES = ['transform-class-properties', 'transform-private-methods', 'transform-class-static-block'];

/** Every way of compiling that behaviour is checked under. */
const MODES = [
  { title: '2023-11', decorators: '2023-11' },
  { title: 'legacy', decorators: 'legacy' },
  { title: '2023-11 to ES5', decorators: '2023-11', es5: true },
  { title: 'legacy to ES5', decorators: 'legacy', es5: true },
];
const MODERN = MODES.filter(({ es5 }) => !es5);
const STANDARD = MODES.filter(({ decorators }) => decorators === '2023-11');

function transform(source, { decorators = '2023-11', es5, flow, woven = true, options, plugins = [], ...rest } = {}) {
  delete rest.title;
  const include = decorators === 'legacy' ? CLASS_FEATURES : [];
  return babel.transformSync(source, {
    filename: flow ? 'input.js' : 'input.ts',
    configFile: false,
    babelrc: false,
    highlightCode: false,
    sourceType: 'unambiguous',
    parserOpts: { allowReturnOutsideFunction: true },
    plugins,
    presets: [
      ['@babel/preset-env', { targets: es5 ? { ie: 11 } : { node: 20 }, include }],
      woven
        ? [preset, { decorators, ...options }]
        : { plugins: [['@babel/plugin-proposal-decorators', { version: decorators }]] },
      flow
        ? ['@babel/preset-flow', { all: true }]
        : ['@babel/preset-typescript', { allowDeclareFields: !woven || /\bdeclare /.test(source) }],
    ],
    ...rest,
  });
}

/** Runs compiled code with the runtime's exports and `scope` as variables. Gives what it returns, or else exports. */
function execute(code, scope = {}) {
  const module = { exports: {} };
  const variables = { ...runtime, require, module, exports: module.exports, ...scope };
  const returned = new Function(...Object.keys(variables), `return (function () {${code}\n})()`)(
    ...Object.values(variables),
  );
  return returned === undefined ? module.exports : returned;
}

const run = (source, scope, settings) => execute(transform(source, settings).code, scope);

/** Declares the same tests for each mode. They get a `run` that compiles that way. */
function inEachMode(declare, modes = MODES) {
  describe.each(modes)('$title', (mode) => {
    declare((source, scope, settings) => run(source, scope, { ...mode, ...settings }), mode);
  });
}

module.exports = { execute, inEachMode, MODERN, MODES, run, STANDARD, transform };
