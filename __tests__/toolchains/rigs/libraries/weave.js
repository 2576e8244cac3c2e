// Writes a woven copy of a library to woven/, and prints how many of its named functions that reached.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const { namedFunctionsIn } = require('./count');

const [library, code] = process.argv.slice(2);
const folder = path.resolve('woven', library);
fs.cpSync(`node_modules/${library}`, folder, { recursive: true });

const include = ['nested', 'private', 'constructors'];
const pointcuts = [{ aspect: './aspects.js#Watch', classes: '*', functions: '*', include }];
const result = { named: 0, reached: 0, left: {} };

for (const name of fs.readdirSync(folder, { recursive: true }).filter((each) => new RegExp(code).test(each))) {
  const filename = path.join(folder, name);
  const source = fs.readFileSync(filename, 'utf8');
  const left = namedFunctionsIn(source, 'script');
  result.named += left.size;
  function onGenerated({ path: { node } }) {
    const { loc, body } = (node.value ?? node).body;
    const isFramed = body.some(({ finalizer }) => finalizer);
    if (isFramed && left.delete(`${loc.start.line}:${loc.start.column}`)) result.reached++;
  }
  const plugins = [['module:babel-plugin-aspects', { pointcuts, onGenerated }]];
  fs.writeFileSync(filename, babel.transformSync(source, { filename, sourceType: 'script', plugins }).code);
  for (const kind of left.values()) result.left[kind] = (result.left[kind] ?? 0) + 1;
}
console.log(JSON.stringify(result));
