// How long Babel takes with the preset, against the decorators transform alone, and how many bytes a woven member adds.
const fs = require('node:fs');
const { gzipSync } = require('node:zlib');
const babel = require('@babel/core');
const esbuild = require('esbuild');
const { inRounds, PRESET, runForJson, summarise } = require('./tools');

const WORDS = ['account', 'order', 'user', 'price', 'item', 'page', 'limit', 'note', 'key', 'total', 'owner'];
const word = (index) => WORDS[index % WORDS.length];

function classOf(methods, aspects) {
  const decorators = ['@Audit', '@Guard', '@Log'].slice(0, aspects).join(' ');
  const members = methods.map((method) => `${decorators} ${method}`).join('\n');
  return `import { Audit, Guard, Log } from './aspects'; export class Service extends Base { ${members} }`;
}

const tinyMethods = (count) =>
  Array.from({ length: count }, (_, index) => `m${index}(a, b) { return a + b + ${index}; }`);

/** Three statements each. The smaller the body, the more the woven code around it weighs. */
const smallMethods = (count) =>
  Array.from({ length: count }, (_, index) => {
    const [a, b] = [word(index), `${word(index * 7 + 3)}Id`];
    return `${word(index * 5)}${index}(${a}, ${b} = ${index}) {
      if (!${a}) return null;
      const found = this.store.find(${a}, ${b});
      return found.${word(index * 3)};
    }`;
  });

/** Spread evenly over all the methods of the installed @babel/parser. */
function realMethods(count) {
  const code = fs.readFileSync(require.resolve('@babel/parser'), 'utf8');
  const all = [];
  babel.types.traverseFast(babel.parseSync(code, { configFile: false }), (node) => {
    if (node.type === 'ClassMethod' && node.kind === 'method') all.push(code.slice(node.key.start, node.end));
  });
  return Array.from({ length: count }, (_, index) => `m${index}_${all[Math.floor((index * all.length) / count)]}`);
}

function compilerFor(version, woven) {
  const alone = { plugins: [[require.resolve('@babel/plugin-proposal-decorators'), { version }]] };
  const options = {
    configFile: false,
    babelrc: false,
    compact: false,
    presets: [woven ? [PRESET, { decorators: version }] : alone],
  };
  return (source) => babel.transformSync(source, options).code;
}

/** Rounds of milliseconds for each pair of builds. */
function timeHere(version) {
  const [alone, woven] = [compilerFor(version, false), compilerFor(version, true)];
  const job = (compile, source) => () => {
    const started = performance.now();
    compile(source);
    return performance.now() - started;
  };
  const pair = (jobs, times) => (inRounds(jobs, Math.ceil(times / 2)), inRounds(jobs, times));
  const againstAlone = (source) => pair([job(alone, source), job(woven, source)], 15);
  const small = classOf(smallMethods(200), 1);
  return {
    real: againstAlone(classOf(realMethods(200), 1)),
    small: againstAlone(small),
    tiny: againstAlone(classOf(tinyMethods(200), 1)),
    stacked: againstAlone(classOf(smallMethods(200), 3)),
    none: againstAlone(classOf(realMethods(200), 0)),
    tenfold: pair([job(woven, small), job(woven, classOf(smallMethods(2000), 1))], 5),
  };
}

/** Pools several processes, because each settles on a speed of its own. */
function timeBuilds(version, processes) {
  const runs = Array.from({ length: processes }, () => runForJson(process.execPath, [__filename, version]));
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, summarise(runs.flatMap((run) => run[key]))]));
}

function bytesPerMember(version, aspects) {
  const size = (woven) => {
    const compiled = compilerFor(version, woven)(classOf(smallMethods(200), aspects));
    return gzipSync(esbuild.transformSync(compiled, { minify: true, format: 'esm' }).code).length;
  };
  return (size(true) - size(false)) / 200;
}

if (require.main === module) console.log(JSON.stringify(timeHere(process.argv[2])));
module.exports = { bytesPerMember, timeBuilds };
