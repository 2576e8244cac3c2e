// Runs inside each candidate's process: parses and prints a document with the copy of the library that it is given.
const fs = require('node:fs');
const { defineAspect } = require('babel-plugin-aspects/runtime');
const { documentOf } = require('./document');

const WARM_UP_MS = 4000;
const RUNS_A_SAMPLE = 3;

const [folder, aspect] = process.argv.slice(2);
const counts = (globalThis.counts = new Int32Array(2));

const ASPECTS = {
  watch: { timed: false, onEntry: () => void counts[0]++, onExit: () => void counts[1]++ },
  around: {
    around(_, proceed) {
      counts[0]++;
      try {
        return proceed();
      } finally {
        counts[1]++;
      }
    },
  },
};
if (aspect) globalThis.Advice = defineAspect(ASPECTS[aspect]);

const text = documentOf();
const library = require(folder);

function run() {
  counts.fill(0);
  const printed = library.stringify(library.parse(text));
  if (printed !== text || !counts[0] || counts[0] !== counts[1]) throw new Error(`The advice went wrong: ${counts}`);
}

for (const started = performance.now(); performance.now() - started < WARM_UP_MS;) run();
while (fs.readSync(0, Buffer.alloc(1))) {
  const started = performance.now();
  for (let count = 0; count < RUNS_A_SAMPLE; count++) run();
  fs.writeSync(1, `${(performance.now() - started) / RUNS_A_SAMPLE}\n`);
}
