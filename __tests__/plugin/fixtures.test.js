// Each folder of __fixtures__ has an input, the output that it must give, and a check that runs that output.
const fs = require('node:fs');
const path = require('node:path');
const { pluginTester } = require('babel-plugin-tester/pure');
const { createSpy } = require('../support/aspects');
const { execute, MODERN, transform } = require('../support/compile');

const fixtures = path.join(__dirname, '../../__fixtures__');
const folders = fs.readdirSync(fixtures).map((name) => {
  const input = fs.readdirSync(path.join(fixtures, name)).find((file) => file.startsWith('code.'));
  return { name, at: (file) => path.join(fixtures, name, file), output: input.replace('code', 'output') };
});

// The tester would write a missing output and pass.
const missing = folders.filter(({ at, output }) => !fs.existsSync(at(output)));
if (missing.length && !process.env.WRITE_FIXTURES) {
  throw new Error(
    `No expected output for ${missing.map(({ name }) => name)}. Run with WRITE_FIXTURES=1, and read what it writes.`,
  );
}

pluginTester({
  plugin: require('babel-plugin-aspects'),
  pluginName: 'aspects',
  fixtures,
  babelOptions: { parserOpts: { plugins: ['decorators', 'decoratorAutoAccessors', 'typescript'] } },
});

describe.each(folders)('the output of $name runs', ({ at, output }) => {
  const { check, standardOnly } = require(at('check.js'));

  test.each(MODERN.filter(({ decorators }) => !standardOnly || decorators !== 'legacy'))(
    'under $title decorators',
    async (mode) => {
      const { Spy, seen } = createSpy();
      const { code } = transform(fs.readFileSync(at(output), 'utf8'), { ...mode, woven: false });
      const load = (source) =>
        source.startsWith('.') ? { Spy } : source === 'mobx' ? { action() {} } : require(source);
      await check(execute(code, { require: load }), seen);
    },
  );
});
