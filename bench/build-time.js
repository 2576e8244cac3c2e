// How long Babel takes over a real library with the preset, against the decorators transform alone.
const babel = require('@babel/core');
const { decorate, libraryWith } = require('./library/source');
const { inRounds, PRESET, summarise } = require('./tools');

const ROUNDS = 5;

function compilerFor(version, isWoven) {
  const alone = { plugins: [[require.resolve('@babel/plugin-proposal-decorators'), { version }]] };
  const options = {
    configFile: false,
    babelrc: false,
    compact: false,
    filename: 'library.ts',
    presets: [
      [require.resolve('@babel/preset-env'), { targets: { node: 20 } }],
      isWoven ? [PRESET, { decorators: version }] : alone,
      require.resolve('@babel/preset-typescript'),
    ],
  };
  return (source) => babel.transformSync(source, options);
}

const job = (compile, sources) => () => {
  const started = performance.now();
  for (const source of sources) compile(source);
  return performance.now() - started;
};

/** The second job's time as a multiple of the first's, after a round to warm up. */
const ratioOf = (...jobs) => summarise(inRounds(jobs, ROUNDS + 1).slice(1))[1].ratio;

/** One class with the library's methods, `times` over. */
function oneClass(times) {
  const methods = [];
  libraryWith((node) => {
    if (node.kind === 'method' && !node.computed && !node.generator) methods.push(node);
  });
  const { types: t } = babel;
  const members = Array.from({ length: methods.length * times }, (_, index) => {
    const node = Object.assign(t.cloneNode(methods[index % methods.length]), { key: t.identifier(`m${index}`) });
    decorate(node);
    return node;
  });
  const type = t.classDeclaration(t.identifier('All'), t.identifier('Base'), t.classBody(members));
  return babel.transformFromAstSync(t.program([type]), undefined, { configFile: false, compact: false }).code;
}

function timeBuilds(version) {
  const [alone, woven] = [false, true].map((isWoven) => compilerFor(version, isWoven));
  const againstAlone = (edit) => {
    const sources = libraryWith(edit).map(([, code]) => code);
    return ratioOf(job(alone, sources), job(woven, sources));
  };
  return {
    decorated: againstAlone(decorate),
    undecorated: againstAlone(() => {}),
    fourfold: ratioOf(job(woven, [oneClass(1)]), job(woven, [oneClass(4)])),
  };
}

if (require.main === module) console.log(JSON.stringify(timeBuilds(process.argv[2])));
