// A factory that makes a closure, which is then called: woven by a pointcut, against the same advice written by hand.
const babel = require('@babel/core');
const { timeInTurns } = require('./processes');
const { OUTPUT, writeOutput } = require('./tools');

const ADVICE = `
  const totals = (exports.totals = new Int32Array(2));
  exports.Watch = require('babel-plugin-aspects/runtime').defineAspect({
    timed: false,
    onEntry: ({ parameters }) => void (totals[0] += parameters.amount),
    onExit: ({ returnValue }) => void (totals[1] += returnValue),
  });`;

const BODIES = {
  hand: 'let result; totals[0] += amount; try { return (result = fee + amount); } finally { totals[1] += result; }',
  woven: 'return fee + amount;',
};

// Each closure is kept for a while, as a handler or a store's action is. One that is not would never be made at all.
const programWith = (body) => `
  const fs = require('node:fs');
  const { totals } = require('./closure-advice.js');
  const ROUNDS = 200_000, kept = new Array(64).fill(null);
  function makeAdder(fee) {
    const add = (amount) => { ${body} };
    return add;
  }
  function sample() {
    totals.fill(0);
    let sum = 0;
    const started = performance.now();
    for (let i = 0; i < ROUNDS; i++) sum += (kept[i & 63] = makeAdder(i & 3))(i & 7);
    const nanoseconds = ((performance.now() - started) * 1e6) / ROUNDS;
    if (totals[0] !== ROUNDS * 3.5 || totals[1] !== sum) throw new Error('The advice went wrong: ' + totals);
    return nanoseconds;
  }
  for (let count = 0; count < 50; count++) sample();
  while (fs.readSync(0, Buffer.alloc(1))) fs.writeSync(1, sample() + '\\n');`;

/** Nanoseconds to make and call one closure, by hand and woven. */
function timeClosures(node, times) {
  writeOutput('closure-advice.js', ADVICE);
  const pointcuts = [{ aspect: './closure-advice.js#Watch', functions: 'add', include: ['nested'] }];
  const { code } = babel.transformSync(programWith(BODIES.woven), {
    root: OUTPUT,
    filename: `${OUTPUT}/closures.js`,
    configFile: false,
    plugins: [[require.resolve('babel-plugin-aspects'), { pointcuts }]],
  });
  const programs = [writeOutput('closures-by-hand.js', programWith(BODIES.hand)), writeOutput('closures.js', code)];
  return timeInTurns(
    node,
    programs.map((file) => [file]),
    times,
  );
}

module.exports = { timeClosures };
