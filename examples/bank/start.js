// Compiles this folder with the repository's babel.config.js, shows one method before and after, and runs the result.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');

const root = path.join(__dirname, '../..');
const output = path.join(__dirname, 'dist');

function show({ member, code, path: { node, hub } }) {
  if (member.name !== 'transfer') return;
  console.log(`Before weaving:\n\n  ${hub.getCode().slice(node.start, node.end)}\n`);
  console.log(`After weaving:\n\n${code.replace(/^/gm, '  ')}\n`);
}

fs.mkdirSync(output, { recursive: true });
for (const name of ['aspects', 'bank', 'main']) {
  const { code } = babel.transformFileSync(path.join(__dirname, `${name}.ts`), {
    root,
    plugins: [[require.resolve('babel-plugin-aspects'), { onGenerated: show }]],
  });
  fs.writeFileSync(path.join(output, `${name}.js`), code);
}
require(path.join(output, 'main.js')).main();
