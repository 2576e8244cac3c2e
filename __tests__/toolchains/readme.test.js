// Follows the README as a new user would, in an empty folder.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { appIn, createFolder, root, tarball } = require('./support');

const readme = appIn(root).read('README.md');
const [before, after, commands, output, config] = Array.from(
  readme.matchAll(/```\w+\n([^]*?)```/g),
  ([, text]) => text,
);
const user = appIn(createFolder());
const buildAndRun = () => user.run('sh', '-ec', commands.trim().split('\n').at(-1));

test('the first screen works as it is written', () => {
  user.write('bank.ts', after);
  const printed = user.run('sh', '-ec', commands.replace('babel-plugin-aspects', `'${tarball}'`));
  assert.equal(printed.split('\n').at(-1), output.trim());
});

test('the code before prints the same', () => {
  user.write('bank.ts', `${before}\n${after.trim().split('\n').at(-1)}`);
  assert.equal(buildAndRun(), output.trim());
});

test('the pointcut audits a service that has no decorator', () => {
  const [aspect, program] = after.split(/(?=class Bank)/);
  user.write('audit.ts', aspect.replace('const Audit', 'export const Audit'));
  user.write('bank.ts', program.replace('@Audit', '').replaceAll('Bank', 'BankService'));
  user.write('babel.config.json', config);
  assert.equal(buildAndRun(), output.trim());
});
