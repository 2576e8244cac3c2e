const assert = require('node:assert/strict');
const { createRequire } = require('node:module');
const { test } = require('node:test');

const HEAD = "import { weave } from 'babel-plugin-aspects/runtime'; import { useState } from 'react';";

function testHooksLinter(app) {
  test('eslint-plugin-react-hooks checks a component that is woven by name or by pointcut', () => {
    const load = createRequire(app.at('package.json'));
    const { Linter } = load('eslint');
    const config = {
      plugins: { hooks: load('eslint-plugin-react-hooks') },
      rules: { 'hooks/rules-of-hooks': 'error' },
    };
    const pointcuts = [{ aspect: './src/aspects#Audit', functions: 'Chosen' }];
    const plugins = [[load('babel-plugin-aspects'), { pointcuts }]];

    for (const [name, ending] of [
      ['Named', 'weave([Audit], Named);'],
      ['Chosen', ''],
    ]) {
      const write = (statement) => `${HEAD} export function ${name}({ on }) { ${statement}; return null } ${ending}`;
      const source = write('if (on) useState()');
      const { metadata } = load('@babel/core').transformSync(source, { cwd: app.folder, configFile: false, plugins });
      assert.equal(metadata.aspects[0].name, name);
      assert.match(new Linter().verify(source, config)[0].message, /"useState" is called conditionally/);
      assert.deepEqual(new Linter().verify(write('useState(on)'), config), []);
    }
  });
}

module.exports = { testHooksLinter };
