// One aspect on every method of a real library, against the same advice written into each method.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const { timeInTurns } = require('../processes');
const { OUTPUT, PRESET } = require('../tools');
const { decorate, libraryWith } = require('./source');

const CASES = [
  { aspect: 'watch', title: 'entry and exit', most: 1.1 },
  { aspect: 'around', title: '`around`', most: 1.15, skipsGenerators: true },
  { aspect: 'read', title: 'entry and exit, reading a parameter by name' },
];

const byHand = (aspect) => (node) => {
  const hasToken = node.params.some((parameter) => 'token' in babel.types.getBindingIdentifiers(parameter));
  const read = aspect === 'read' && hasToken ? 'if (token) counts[2]++;' : '';
  const advised = babel.template.statements(`counts[0]++; ${read} try { %%body%% } finally { counts[1]++; }`);
  node.body = babel.types.blockStatement(advised({ body: node.body.body }));
};

function writeCopy(name, files, compile = (code) => code) {
  const folder = path.join(OUTPUT, `yaml-${name}`);
  for (const [file, code] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    // A variable of the file, as the aspect's `counts` is, so that neither pays for a global.
    fs.writeFileSync(path.join(folder, file), compile(code).replace(/\n/, '\nconst { counts } = globalThis;\n'));
  }
  return folder;
}

function programsFor({ aspect, skipsGenerators }) {
  const where = (edit) => (node) => void (!(skipsGenerators && node.generator) && edit(node));
  const options = { configFile: false, babelrc: false, sourceType: 'script', presets: [PRESET] };
  const workload = require.resolve('./workload');
  return [
    [workload, writeCopy(`${aspect}-by-hand`, libraryWith(where(byHand(aspect))))],
    [
      workload,
      writeCopy(aspect, libraryWith(where(decorate)), (code) => babel.transformSync(code, options).code),
      aspect,
    ],
  ];
}

const programs = new Map();

/** Milliseconds by hand and woven. */
function timeLibrary(node, kase, times) {
  if (!programs.has(kase)) programs.set(kase, programsFor(kase));
  return timeInTurns(node, programs.get(kase), times);
}

module.exports = { CASES, timeLibrary };
