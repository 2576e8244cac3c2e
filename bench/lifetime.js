// What it costs to define woven members, and whether calls and classes leave anything behind.
const babel = require('@babel/core');
const { compare, PRESET, runForJson, writeOutput } = require('./tools');

const ASPECT = `const Audit = require('babel-plugin-aspects/runtime').defineAspect({ onEntry({ state }) { state.seen = true; }, onExit() {} });`;

function compile(name, source, preset = PRESET) {
  return writeOutput(name, babel.transformSync(source, { configFile: false, compact: false, presets: [preset] }).code);
}

const FIRST_RUNTIME = JSON.stringify(require.resolve('../__tests__/released/runtime-1'));
const tenOf = (write) => Array.from({ length: 10 }, (_, index) => write(index)).join('\n');

/** What the first release wrote for a class of the same methods. */
const firstOutputOf = (name) => `
  const ${name}Site = classSiteV1('${name}');
  ${tenOf((m) => `const ${name}m${m} = ${name}Site.member({ name: 'm${m}', parameters: ['a', 'b'] });`)}
  class ${name} { ${tenOf(
    (m) => `@(${name}m${m}.use(Audit)) m${m}(a, b) {
      const call = ${name}m${m}.begin(this, { a, b });
      let result, done;
      try {
        if (${name}m${m}.enter(call)) { ({ a, b } = call.parameters); result = a + b; done = ${name}m${m}.exit(call, result); result = call.result; }
      } catch (error) { call.failed = true; call.error = error; } finally { if (!done) result = ${name}m${m}.finish(call); }
      return result;
    }`,
  )} }
  ${name}Site.define(${name});`;

/**
 * Milliseconds to define 100 classes of 10 methods for the first time: with a decorator that does nothing, woven, and as
 * the first release wove them.
 */
function timeDefinitions(node, times) {
  const sourceOf = (name) => `class ${name} { ${tenOf((m) => `@Audit m${m}(a, b) { return a + b; }`)} }`;
  const timed = (write) => `const started = performance.now();
    ${Array.from({ length: 100 }, (_, index) => write(`C${index}`)).join('\n')};
    const ms = performance.now() - started; console.log(ms);`;
  const alone = { plugins: [[require.resolve('@babel/plugin-proposal-decorators'), { version: '2023-11' }]] };
  const firstAspect = `const { classSiteV1 } = require(${FIRST_RUNTIME}); ${ASPECT.replace(`'babel-plugin-aspects/runtime'`, FIRST_RUNTIME)}`;
  const files = [
    compile('define-plain.js', `const Audit = () => {}; ${timed(sourceOf)}`, alone),
    compile('define-woven.js', ASPECT + timed(sourceOf)),
    compile('define-first.js', firstAspect + timed(firstOutputOf), alone),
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
