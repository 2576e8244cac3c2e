// What is measured. `hooks` are those that each of the member's `aspects` has; `most` is the target against hand-written advice.
const entryAndExit = ['entry', 'exit'];

exports.MAIN = [
  { id: 'entry', title: 'one aspect, entry only', aspects: 1, hooks: ['entry'], most: 2 },
  { id: 'exit', title: 'one aspect, entry and exit', aspects: 1, hooks: entryAndExit, most: 2 },
  { id: 'three', title: 'three such aspects', aspects: 3, hooks: entryAndExit, most: 2 },
  { id: 'timed', title: 'entry and timed exit', aspects: 1, hooks: entryAndExit, timed: true, most: 1.3 },
  { id: 'async', title: 'async, entry and exit', aspects: 1, hooks: entryAndExit, async: true, most: 1.2 },
];

exports.OTHERS = [
  { id: 'foreign', title: 'only a foreign decorator', aspects: 0, hooks: [] },
  { id: 'five', title: 'five aspects, entry and exit', aspects: 5, hooks: entryAndExit },
  { id: 'varied', title: 'three aspects, 16 different parameter lists', aspects: 3, hooks: entryAndExit, varied: true },
  {
    id: 'awaits',
    title: 'async, with an `await` in the body',
    aspects: 1,
    hooks: entryAndExit,
    async: true,
    awaits: true,
  },
];

exports.AROUND = { id: 'around', aspects: 1, hooks: entryAndExit, around: true };
exports.WRAP = { id: 'wrap', aspects: 1, hooks: entryAndExit, wrapped: true };
