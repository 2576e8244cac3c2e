// What it costs to define woven members, and whether calls and classes leave anything behind.
const babel = require('@babel/core');
const { compare, PRESET, runForJson, writeOutput } = require('./tools');

const ASPECT = `const Audit = require('babel-plugin-aspects/runtime').defineAspect({ onEntry({ state }) { state.seen = true; }, onExit() {} });`;

function compile(name, source, preset = PRESET) {
  return writeOutput(name, babel.transformSync(source, { configFile: false, compact: false, presets: [preset] }).code);
}

/** Milliseconds to define 100 classes of 10 methods for the first time: with a decorator that does nothing, and woven. */
function timeDefinitions(node, times) {
  const methods = Array.from({ length: 10 }, (_, index) => `@Audit m${index}(a, b) { return a + b; }`).join('\n');
  const classes = Array.from({ length: 100 }, (_, index) => `class C${index} { ${methods} }`).join('\n');
  const timed = `const started = performance.now(); ${classes}; const ms = performance.now() - started; console.log(ms);`;
  const alone = { plugins: [[require.resolve('@babel/plugin-proposal-decorators'), { version: '2023-11' }]] };
  const files = [
    compile('define-plain.js', `const Audit = () => {}; ${timed}`, alone),
    compile('define-woven.js', ASPECT + timed),
  ];
  return compare(
    files.map((file) => () => runForJson(node, [file])),
    times,
  );
}

function measureMemory(node) {
  const source = `${ASPECT}
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    class Service { @Audit send(amount) { return amount + 1; } }
    const service = new Service();
    const call = (count) => { for (let i = 0; i < count; i++) service.send(i); };
    call(1e5);
    const before = heap();
    call(1e7);
    const growth = heap() - before;

    const make = () => { @Audit class Made { m() {} handle = () => {} } new Made().m(); return new WeakRef(Made); };
    const classes = Array.from({ length: 1000 }, make);
    setTimeout(() => {
      gc();
      console.log(JSON.stringify({ growth, made: classes.length, collected: classes.filter((made) => !made.deref()).length }));
    });`;
  return runForJson(node, ['--expose-gc', compile('memory.js', source)]);
}

module.exports = { measureMemory, timeDefinitions };
