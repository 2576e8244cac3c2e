const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

module.exports = typescript.config(
  // Fixtures are compiler input and output, odd on purpose and compared to the letter.
  {
    ignores: [
      '**/dist/',
      '**/coverage/',
      '**/.next/',
      '**/next-env.d.ts',
      '__fixtures__/**/code.*',
      '__fixtures__/**/output.*',
      '__tests__/released/',
    ],
  },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,mts,cts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['{plugin,runtime,aspects,hosts}/**/*.{ts,mts}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['{runtime,aspects}/**/*.ts'],
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-imports': ['error', { patterns: ['node:*', '@babel/*', '**/plugin/**', '**/hosts/**'] }],
    },
  },
  {
    files: ['aspects/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*', '@babel/*'] }, { regex: '/(plugin|hosts)/|/runtime/(?!index\\.js$)' }] },
      ],
    },
  },
  // ESLint's own parser reads no decorators.
  {
    files: ['{examples,bench,__tests__/toolchains/rigs}/**/*.{js,jsx}'],
    languageOptions: { parser: typescript.parser },
  },
  { files: ['**/__tests__/**', '**/*.test.js', '__fixtures__/**'], languageOptions: { globals: globals.jest } },
);
