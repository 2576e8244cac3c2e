// Times programs against each other. Each prints one sample for every byte that it is sent.
const { spawn, spawnSync } = require('node:child_process');
const readline = require('node:readline');
const { summarise } = require('./tools');

const TURNS = 15;

const canPin = spawnSync('taskset', ['-c', '0', 'true']).status === 0;

/** The cores of a shared machine are not equally fast. */
const onOneCore = (command, args) => (canPin ? ['taskset', ['-c', '0', command, ...args]] : [command, args]);

function start(node, args) {
  const child = spawn(...onOneCore(node, args), { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function sample() {
    child.stdin.write('.');
    const { done, value } = await lines.next();
    if (done) throw new Error(`${args.join(' ')} failed`);
    return Number(value);
  }
  return { sample, stop: () => child.stdin.end() };
}

/**
 * The programs' processes stay up and take turns at short samples, because a shared machine changes speed by the
 * second. They are started anew `times` over, as each compiles a little differently.
 */
async function timeInTurns(node, programs, times) {
  const rounds = [];
  for (let time = 0; time < times; time++) {
    const processes = [];
    for (const args of programs) {
      processes.push(start(node, args));
      // Each warms up alone.
      await processes.at(-1).sample();
    }
    for (let turn = 0; turn < TURNS; turn++) {
      const round = [];
      for (const { sample } of processes) round.push(await sample());
      rounds.push(round);
    }
    for (const { stop } of processes) stop();
  }
  return summarise(rounds);
}

module.exports = { onOneCore, timeInTurns };
