// Runs inside each candidate's process, on Node or on Hermes, and prints its measurements one a line.
/* global print */
const onNode = typeof process !== 'undefined';
const now = onNode ? () => performance.now() : Date.now;
const report = onNode ? (value) => require('node:fs').writeSync(1, `${value}\n`) : print;

// Hermes has no compiler to warm up, and a coarse clock.
const SAMPLE_MS = onNode ? 8 : 300;
const WARM_UP_MS = onNode ? 600 : 0;

/** Throws unless every aspect saw every call, with the right values. Amounts go 0 to 7, and each result is one more. */
function verify(rounds, sum, totals, elapsed, kase) {
  const amounts = (rounds / 8) * 28;
  const afterwards = kase.hooks.includes('exit') ? amounts + rounds : 0;
  const expected = Array.from(
    totals,
    (_, index) => ((index < totals.length / 2 ? amounts : afterwards) * kase.usersOfEachAspect) | 0,
  );
  const expectedSum = ((amounts + rounds) * kase.classes) | 0;
  if (sum !== expectedSum || String(totals) !== String(expected) || (kase.timed && !(elapsed[0] > 0))) {
    throw new Error(
      `The advice did not run as it should: sum ${sum} for ${expectedSum}, totals ${totals} for ${expected}`,
    );
  }
  totals.fill(0);
  elapsed.fill(0);
}

/** Yields how many rounds to run next, and is given what they cost. A generator, so that one text serves async cases too. */
function* schedule(kase) {
  let rounds = 8;
  for (let spent = 0, ms = 0; ms < SAMPLE_MS || spent < WARM_UP_MS; spent += ms) {
    if (ms < SAMPLE_MS) rounds *= 2;
    ({ ms } = yield rounds);
  }
  const nanoseconds = ({ ms }) => (ms * 1e6) / (rounds * kase.classes);
  if (!onNode) report(nanoseconds(yield rounds));
  else {
    // One sample for each byte that the parent sends, until it closes the pipe.
    while (require('node:fs').readSync(0, Buffer.alloc(1))) report(nanoseconds(yield rounds));
  }
}

exports.measure = function measure(run, totals, elapsed, kase) {
  const steps = schedule(kase);
  function next(cost) {
    const { value: rounds, done } = steps.next(cost);
    if (done) return;
    const started = now();
    const end = (sum) => {
      const ms = now() - started;
      verify(rounds, sum, totals, elapsed, kase);
      next({ ms });
    };
    if (kase.async) run(rounds).then(end);
    else end(run(rounds));
  }
  next();
};
