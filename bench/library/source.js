// The real library that calls and builds are measured on: `yaml`, as it is published.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');

const FOLDER = path.join(path.dirname(require.resolve('yaml/package.json')), 'dist');

/** Each of the library's files as `[name, code]`, after `edit` has had the node of each method. */
function libraryWith(edit) {
  const bare = { configFile: false, babelrc: false, sourceType: 'script' };
  const names = fs.readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.js'));
  return names.map((name) => {
    const ast = babel.parseSync(fs.readFileSync(path.join(FOLDER, name), 'utf8'), bare);
    babel.types.traverseFast(ast, (node) => {
      if (node.type === 'ClassMethod' && node.kind !== 'constructor') edit(node);
    });
    return [name, babel.transformFromAstSync(ast, undefined, bare).code];
  });
}

function decorate(node) {
  node.decorators = [babel.types.decorator(babel.types.identifier('Advice'))];
}

module.exports = { decorate, libraryWith };
