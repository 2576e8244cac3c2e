// The tests load the built package by its own name, as users do, so nothing here needs compiling.
module.exports = {
  roots: ['<rootDir>/__tests__'],
  testMatch: ['**/*.test.js'],
  // These install whole toolchains, and run under `npm run test:toolchains`.
  modulePathIgnorePatterns: ['<rootDir>/__tests__/toolchains/'],
  transform: {},
  // By default Jest leaves one core idle, which on a small machine is half of them.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
