// How much of a real library a pointcut reaches with every value of `include`, and that its results stay the same.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installRig } = require('./support');

const app = installRig('libraries');

const LIBRARIES = [
  ['express', '^lib/.*\\.js$', ['req.get', 'res.send', 'app.handle', '.protocol']],
  ['yaml', '^dist/.*\\.js$', ['Parser.constructor', 'Lexer.lex', '.onError']],
  ['markdown-it', '^dist/markdown-it\\.cjs\\.js$', ['Token.constructor', 'MarkdownIt.render']],
];

for (const [library, code, someNames] of LIBRARIES) {
  test(`a pointcut reaches 98% of the named functions of ${library}`, (t) => {
    const { named, reached, left } = JSON.parse(app.run('node', 'weave.js', library, code));
    t.diagnostic(`${reached} of ${named}, and left: ${JSON.stringify(left)}`);
    assert.ok(named > 80 && reached / named >= 0.98, `${reached} of ${named}`);
  });

  for (const hooks of ['entry and exit', 'around']) {
    test(`woven ${library} gives the same results, under ${hooks}`, () => {
      const { original, woven, entries, exits, names } = JSON.parse(app.run('node', 'use.js', library, hooks));
      assert.deepEqual(woven, original);
      assert.equal(exits, entries);
      for (const name of someNames) assert.ok(names.includes(name), `${name} is not among ${names}`);
    });
  }
}

test("a guard covers the actions of Pinia's stores, in both styles", () => {
  const functions = ['actions.*', 'deposit'];
  const pointcuts = [{ aspect: './aspects.js#Positive', functions, include: ['nested'] }];
  const options = JSON.stringify({ plugins: [['module:babel-plugin-aspects', { pointcuts }]] });
  app.write(
    'woven.mjs',
    app.run('node', '-p', `require('@babel/core').transformFileSync('stores.mjs', ${options}).code`),
  );
  assert.equal(app.run('node', 'stores.mjs'), '-99 -98 -97 -96');
  assert.equal(app.run('node', 'woven.mjs'), '1 2 3 4');
});
