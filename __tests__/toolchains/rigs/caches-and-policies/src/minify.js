// Makes the minified bundles that the toolchain test runs: the whole package, and some apps that have one aspect.
import { writeFileSync } from 'node:fs';
import { buildWithWebpack } from './webpack.js';

const appWith = (name, args) => `
  import { ${name} } from 'babel-plugin-aspects/aspects';
  import { wrap } from 'babel-plugin-aspects/runtime';
  let runs = 0;
  const next = wrap(() => { if (++runs === 1 && ${name === 'Retry'}) throw new Error(); return runs; }, { aspects: [${name}(${args})] });
  console.log(next(), next());`;

const guarded = `
  import { defineAspect, wrap } from 'babel-plugin-aspects/runtime';
  function check(call, role) { if (role !== call.parameters.arg0) throw new Error('refused'); }
  const Guard = defineAspect({ onEntry: (call) => check(call, 'admin') });
  try { console.log(wrap(() => 'let in', { aspects: [Guard] })('guest')); } catch (error) { console.log(error.message); }`;

const sources = {
  guarded,
  package: "export * from 'babel-plugin-aspects/runtime'; export * from 'babel-plugin-aspects/aspects';",
  Memoize: appWith('Memoize', ''),
  Retry: appWith('Retry', ''),
  Policy: appWith('Policy', '{ execute: (run) => run() * 10 }'),
};

for (const [name, source] of Object.entries(sources)) writeFileSync(`dist/${name}.entry.js`, source);
await buildWithWebpack(Object.fromEntries(Object.keys(sources).map((name) => [name, `./dist/${name}.entry.js`])));
