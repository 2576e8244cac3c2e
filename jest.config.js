// The tests load the built package by its own name, as users do, so nothing here needs compiling.
module.exports = {
  roots: ['<rootDir>/__tests__'],
  testMatch: ['**/*.test.js'],
  transform: {},
  testTimeout: 120_000,
};
