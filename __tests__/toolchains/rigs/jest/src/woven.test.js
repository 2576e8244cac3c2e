import { transformFileSync } from '@babel/core';

test('the woven checkout', () => {
  const { code } = transformFileSync(require.resolve('./checkout'), {
    configFile: false,
    plugins: ['babel-plugin-aspects'],
    parserOpts: { plugins: ['decorators'] },
  });
  expect(code).toMatchSnapshot();
});
