const { execute, transform } = require('./compile');
const { createProject } = require('./project');

const IMPORT = 'import { weave } from "babel-plugin-aspects/runtime";';
const REQUIRE = 'const { weave } = require("babel-plugin-aspects/runtime");';

// The plugin checks that a pointcut's module is there. Each test supplies its exports.
const { folder, at } = createProject({ 'aspects.js': '' });

/** Compiles with pointcuts, by default one that puts `X` on every function. `alone` leaves out all other plugins. */
function compile(source, { pointcuts = [{}], alone, ...settings } = {}) {
  const options = {
    pointcuts: pointcuts.map(({ aspect = 'X', ...rest }) => ({
      aspect: `./aspects#${aspect}`,
      functions: '*',
      ...rest,
    })),
  };
  const only = alone && { presets: [], plugins: [[require.resolve('babel-plugin-aspects'), options]] };
  return transform(source, {
    root: folder,
    filename: at(settings.flow ? 'input.js' : 'input.ts'),
    options,
    ...only,
    ...settings,
  });
}

/** `scope` has the pointcuts' aspects, and any variables that the code needs. */
const load = (code, scope) =>
  execute(code, { require: (source) => (source === './aspects.js' ? scope : require(source)), ...scope });

const runWith = (source, scope, settings) => load(compile(source, settings).code, scope);

module.exports = { compile, IMPORT, load, REQUIRE, runWith };
