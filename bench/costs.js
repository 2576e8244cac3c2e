// The rows of the table in docs/performance.md, in groups that are measured together.
const { timeOnNode } = require('./calls');
const { hand, tsAspect, woven } = require('./calls/candidates');
const { MAIN } = require('./calls/cases');
const { timeClosures } = require('./closures');
const { number, tablePrintedBy, times } = require('./format');
const library = require('./library');
const { measureSize, timeColdStart, timeLibraryOnHermes } = require('./library/shipping');
const { timeDefinitions } = require('./lifetime');
const { median, runForJson } = require('./tools');

const [, ENTRY_AND_EXIT] = MAIN;
const ratioOf = ([, { ratio }]) => times(ratio);
const onLibrary = async (node, id) =>
  ratioOf(
    await library.timeLibrary(
      node,
      library.CASES.find((kase) => kase.id === id),
      5,
    ),
  );
const lastCells = (node, module) =>
  tablePrintedBy(node, module)
    .slice(1)
    .map((cells) => cells.at(-1));

/**
 * Each row is what is measured, what it is compared with, and the most that we aim for. `measure` gives a figure for
 * each row. It runs under each version of Node, unless `once` says that one is enough.
 */
module.exports = {
  library: {
    rows: [
      ['Entry and exit hooks on every method of a library', 'The same advice written by hand', '1.1x'],
      ['The same, with its generators too', 'The same advice written by hand', '1.15x'],
      ['An `around` hook on every method', 'Entry and exit advice written by hand', '1.15x'],
    ],
    measure: async (node) => [
      await onLibrary(node, 'watch'),
      await onLibrary(node, 'all'),
      await onLibrary(node, 'around'),
    ],
  },
  hermes: {
    rows: [['Entry and exit hooks on that library, on Hermes', 'A wrapper on each method', '1.15x']],
    once: true,
    measure: () => [ratioOf(timeLibraryOnHermes(5))],
  },
  call: {
    rows: [
      ['Entry and exit hooks on a method that adds two numbers', 'The same advice written by hand', '2x'],
      ['The same call under `ts-aspect`', 'Our woven call', ''],
      ['Making a woven closure and calling it', 'The same advice written by hand', '2x'],
    ],
    measure: async (node) => [
      ratioOf(await timeOnNode(node, [hand, woven], ENTRY_AND_EXIT, 'shared', 3)),
      ratioOf(await timeOnNode(node, [woven, tsAspect], ENTRY_AND_EXIT, 'shared', 1)),
      ratioOf(await timeClosures(node, 3)),
    ],
  },
  'ready-made': {
    rows: [
      ['A hit in `Memoize`, among 100 entries', 'A lookup in lru-cache', '3x'],
      ['A hit in `Memoize`, among 100,000 entries', 'A lookup in lru-cache', '3x'],
      ['`Retry`, when nothing fails', 'A retry function', '1.5x'],
      ['`Trace` on a plain method, with no SDK', '`startActiveSpan` by hand', '2x'],
      ['`Trace` on an async method, with no SDK', '`startActiveSpan` by hand', '2x'],
      ['`Log`, with its level off', 'Two calls of pino', '10x'],
    ],
    measure: (node) => lastCells(node, './ready-made'),
  },
  log: {
    rows: [['`Log`, given an order with an address and three lines', 'The same two lines given to pino', '4x']],
    measure: (node) => lastCells(node, './log'),
  },
  size: {
    rows: [
      ['Minified code that is added to each member', '', '200 bytes'],
      ['A minified library with every member woven', 'The library as it was', ''],
    ],
    once: true,
    measure() {
      const { bytes, growth } = measureSize();
      return [`${Math.round(bytes)} bytes`, times(growth)];
    },
  },
  start: {
    rows: [
      ['Loading that library and parsing one document', 'A wrapper on each method', '1.2x'],
      ['Defining 1,000 woven members', 'The first release', '1.5x'],
    ],
    measure(node) {
      const [, ours, first] = timeDefinitions(node, 9);
      return [ratioOf(timeColdStart(node, 15)), times(ours.value / first.value)];
    },
  },
  register: {
    rows: [['A second start under `/register`', 'The same files woven beforehand', '1.5x']],
    measure: (node) => [tablePrintedBy(node, './register')[1][2]],
  },
  babel: {
    rows: [
      ['A Babel build with every method decorated', 'The decorators transform alone', '1.5x'],
      ['A Babel build with nothing decorated', 'The decorators transform alone', '1.15x'],
    ],
    once: true,
    measure(node) {
      const runs = Array.from({ length: 3 }, () => runForJson(node, [require.resolve('./build-time'), '2023-11']));
      return ['decorated', 'undecorated'].map((key) => times(median(runs.map((run) => run[key]))));
    },
  },
  tsc: {
    rows: [
      ['`babel-plugin-aspects tsc` on TypeScript 6', 'Plain `tsc`', '2x'],
      ['`babel-plugin-aspects tsc` on TypeScript 7', 'Plain `tsc`', '2x'],
    ],
    once: true,
    measure: (node) =>
      tablePrintedBy(node, './tsc')
        .slice(1)
        .map(([, plain, ours, ratio]) => `${ratio} (${ours} against ${plain})`),
  },
  list: {
    rows: [['`list` on 5,000 files', '', '']],
    once: true,
    measure: (node) => [`${number(parseFloat(tablePrintedBy(node, './command').at(-1)[2]))} s`],
  },
};
