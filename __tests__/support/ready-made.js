const pino = require('pino');
const { run } = require('./compile');

/** An instance of a class that has `X` on it. */
const instance = (X, members, scope) => run(`@X class A { ${members} } return new A()`, { X, ...scope });

/** A real pino, and the lines that it has written. */
function createPino(options) {
  const lines = [];
  const logger = pino({ base: null, timestamp: false, ...options }, { write: (line) => lines.push(JSON.parse(line)) });
  return { logger, lines };
}

/** Collects the warnings of each test in a file. A test fails if it leaves any that it has not taken. */
function watchWarnings() {
  const warnings = [];
  beforeEach(() => {
    jest.spyOn(console, 'warn').mockImplementation((...parts) => warnings.push(parts.join(' ')));
  });
  afterEach(() => {
    jest.useRealTimers();
    jest.restoreAllMocks();
    expect(warnings.splice(0)).toEqual([]);
  });
  return (...patterns) => expect(warnings.splice(0)).toEqual(patterns.map((each) => expect.stringMatching(each)));
}

function deferred() {
  const parts = {};
  const promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return { promise, ...parts };
}

/** What Next's `redirect()` throws. */
const redirect = () => Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;replace;/login;307;' });

module.exports = { createPino, deferred, instance, redirect, watchWarnings };
