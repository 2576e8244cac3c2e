// One aspect on every method of a real library, against the same advice written into each method.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const { timeInTurns } = require('../processes');
const { OUTPUT, PRESET } = require('../tools');
const { decorate, libraryWith } = require('./source');

const CASES = [
  { id: 'watch', aspect: 'watch', title: 'entry and exit, less the generators', most: 1.1, skipsGenerators: true },
  { id: 'around', aspect: 'around', title: '`around`, less the generators', most: 1.15, skipsGenerators: true },
  { id: 'all', aspect: 'watch', title: 'entry and exit, generators too', most: 1.15 },
];

function byHand(node) {
  const advised = babel.template.statements('counts[0]++; try { %%body%% } finally { counts[1]++; }');
  node.body = babel.types.blockStatement(advised({ body: node.body.body }));
}

function writeCopy(name, files, compile = (code) => code) {
  const folder = path.join(OUTPUT, `yaml-${name}`);
  for (const [file, code] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    // A variable of the file, as the aspect's `counts` is, so that neither pays for a global.
    fs.writeFileSync(path.join(folder, file), compile(code).replace(/\n/, '\nconst { counts } = globalThis;\n'));
  }
  return folder;
}

function programsFor({ id, aspect, skipsGenerators }) {
  const where = (edit) => (node) => void (!(skipsGenerators && node.generator) && edit(node));
  const options = { configFile: false, babelrc: false, sourceType: 'script', presets: [PRESET] };
  const workload = require.resolve('./workload');
  return [
    [workload, writeCopy(`${id}-by-hand`, libraryWith(where(byHand)))],
    [workload, writeCopy(id, libraryWith(where(decorate)), (code) => babel.transformSync(code, options).code), aspect],
  ];
}

const programs = new Map();

/** Milliseconds by hand and woven. */
function timeLibrary(node, kase, times) {
  if (!programs.has(kase)) programs.set(kase, programsFor(kase));
  return timeInTurns(node, programs.get(kase), times);
}

module.exports = { CASES, timeLibrary };
