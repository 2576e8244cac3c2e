const { defineAspect } = require('babel-plugin-aspects/runtime');

/** An aspect with all three hooks that only records. */
function createSpy(settings = {}) {
  const seen = { entries: [], exits: [], errors: [], names: [], calls: [] };
  const Spy = defineAspect({
    name: 'Spy',
    ...settings,
    onEntry(call) {
      seen.calls.push(call);
      seen.names.push(call.member.name);
      seen.entries.push({ ...call.parameters });
    },
    onError: ({ error }) => void seen.errors.push(error),
    onExit: ({ failed, error, returnValue }) => void seen.exits.push(failed ? { error } : returnValue),
  });
  return { Spy, seen };
}

/** An aspect that writes `entry a`, `exit a` and so on to `log`, then does what `hooks` say. */
function logging(log, name, hooks = {}) {
  const { order, ...own } = hooks;
  const hook = (word, key) => (call) => {
    log.push(`${word} ${name}`);
    return own[key]?.(call);
  };
  return defineAspect({
    name,
    order,
    onEntry: hook('entry', 'onEntry'),
    onError: hook('error', 'onError'),
    onExit: hook('exit', 'onExit'),
  });
}

const Stop = defineAspect({ name: 'Stop', onEntry: () => false });
const Swallow = defineAspect({ name: 'Swallow', onError: () => false });
const Through = defineAspect({ name: 'Through', around: (_, proceed) => proceed() });

const wait = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

const throwing = (error) => () => {
  throw error;
};

/** Call inside `describe` or at the top of a file. Gives what each test has printed through `console.warn`. */
function collectWarnings() {
  const warnings = [];
  let spy;
  beforeEach(() => {
    warnings.length = 0;
    spy = jest.spyOn(console, 'warn').mockImplementation((text) => void warnings.push(text));
  });
  afterEach(() => spy.mockRestore());
  return warnings;
}

module.exports = { collectWarnings, createSpy, logging, Stop, Swallow, Through, throwing, thrownBy, wait };
