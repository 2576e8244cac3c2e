// The test copies zod's source and its tests from node_modules to src/.
import path from 'node:path';
import aspects from 'babel-plugin-aspects/unplugin';

export default {
  plugins: process.env.WEAVING ? [aspects.vite()] : [],
  resolve: { alias: [{ find: /^zod(\/.*)?$/, replacement: `${path.resolve('src')}$1` }] },
  test: {
    include: ['src/**/*.test.ts'],
    // This file and this test measure time, so their results depend on the machine.
    exclude: ['**/redos.test.ts'],
    testNamePattern: /^(?!emoji validations)/,
    isolate: false,
    maxWorkers: 1,
    setupFiles: ['setup.js'],
    testTimeout: 300_000,
  },
};
