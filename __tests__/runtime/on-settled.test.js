const { inspect } = require('node:util');
const { defineAspect, warnOnce, wrap } = require('babel-plugin-aspects/runtime');
const { collectWarnings, Stop, Swallow, Through, throwing, thrownBy, wait } = require('../support/aspects');
const { run, transform } = require('../support/compile');
const { createProject } = require('../support/project');

const warnings = collectWarnings();

function observer(settings) {
  const seen = [];
  const onSettled = ({ returnValue, failed, error, stopped }) =>
    void seen.push({ ...(failed ? { error } : { returnValue }), stopped });
  return { seen, Watch: defineAspect({ onSettled, ...settings }) };
}

const member = (aspects, text, scope) =>
  run(`class A { ${aspects.map((_, index) => `@(aspects[${index}])`).join(' ')} ${text} } return new A()`, {
    aspects,
    ...scope,
  });

test('runs after all exit hooks, in reverse order, and sees what the caller gets', () => {
  const log = [];
  const both = (name) =>
    defineAspect({
      onExit: (call) => void (call.returnValue += name),
      onSettled: ({ returnValue }) => log.push(`${name} ${returnValue}`),
    });
  expect(member([both('a'), both('b')], 'm() { return "" }').m()).toBe('ab');
  expect(log).toEqual(['b ab', 'a ab']);
});

test.each(['m', 'async m'])('of %s hears of a refusal at or after its place, and not before', async (head) => {
  const [before, guard, after] = [observer(), observer({ onEntry: throwing('refused') }), observer()];
  await expect(async () => member([before.Watch, guard.Watch, after.Watch], `${head}() {}`).m()).rejects.toBe(
    'refused',
  );
  const refused = [{ error: 'refused', stopped: true }];
  expect([before.seen, guard.seen, after.seen]).toEqual([refused, refused, []]);
});

test('tells a stop from a swallowed error', () => {
  const { Watch, seen } = observer();
  member([Watch, Stop], 'm(): number {}').m();
  member([Watch, Swallow], 'm(): number { throw 1 }').m();
  expect(seen).toEqual([
    { returnValue: 0, stopped: true },
    { returnValue: 0, stopped: false },
  ]);
});

test.each(['m', 'async m'])('of %s waits for a promise that an exit hook puts in place of the result', async (head) => {
  const { Watch, seen } = observer();
  const Late = defineAspect({ onExit: (call) => void (call.returnValue = wait().then(throwing('late'))) });
  await expect(member([Watch, Late], `${head}() {}`).m()).rejects.toBe('late');
  expect(seen).toEqual([{ error: 'late', stopped: false }]);
});

test.each(['*m', 'async *m'])('of %s runs when it finishes or is closed, woven or wrapped', async (head) => {
  const { Watch, seen } = observer();
  const text = `${head}() { yield 1; return 2 }`;
  for (const object of [member([Watch], text), wrap(member([], text), { aspects: [Watch] })]) {
    const [finished, closed] = [object.m(), object.m()];
    for (const step of [finished.next(), closed.next()]) await step;
    expect(seen).toEqual([]);
    expect([await finished.next(), await closed.return(3)]).toEqual([
      { done: true, value: 2 },
      { done: true, value: 3 },
    ]);
    expect(seen.splice(0).map(({ returnValue }) => returnValue)).toEqual([2, undefined]);
  }
});

test('can change nothing for the caller or the next observer', () => {
  const { Watch, seen } = observer();
  const Meddle = defineAspect({
    onSettled: (call) => (Object.assign(call, { returnValue: 'other', error: 'other', failed: !call.failed }), false),
  });
  const a = member([Watch, Meddle], 'm(fails) { if (fails) throw "error"; return "value" }');
  expect([a.m(false), thrownBy(() => a.m(true))]).toEqual(['value', 'error']);
  expect(seen).toEqual([
    { returnValue: 'value', stopped: false },
    { error: 'error', stopped: false },
  ]);
});

test.each([
  ['throws', throwing(new Error('disk full'))],
  ['rejects', () => Promise.reject(new Error('disk full'))],
])('that %s is a warning, once', async (_, onSettled) => {
  const a = member([defineAspect({ name: 'Report', onSettled })], 'm() { return 1 }');
  expect([a.m(), a.m()]).toEqual([1, 1]);
  await wait();
  expect(warnings).toEqual([
    expect.stringMatching(/^babel-plugin-aspects: A\.m: onSettled of Report failed.*disk full/),
  ]);
});

test('is not waited for, and has the duration unless it is untimed', async () => {
  const durations = [];
  const timing = (timed) =>
    defineAspect({ timed, onSettled: ({ duration }) => (durations.push(duration), new Promise(() => {})) });
  const objects = [true, false].map((timed) =>
    member([timing(timed)], 'async m() { tick() }', { tick: () => jest.advanceTimersByTime(7) }),
  );
  jest.useFakeTimers();
  try {
    for (const object of objects) await object.m();
  } finally {
    jest.useRealTimers();
  }
  expect(durations).toEqual([7, 0]);
});

test('warnOnce warns for each member and cause, prints text as text, and never throws', () => {
  const [first, second] = ['a', 'b'].map((name) => ({ className: 'A', name }));
  for (const [place, cause] of [
    [first, 1],
    [first, 1],
    [first, 2],
    [second, 1],
  ])
    warnOnce(place, cause, `100%s ${cause}`);
  expect(warnings).toEqual(
    ['A.a: 100%s 1', 'A.a: 100%s 2', 'A.b: 100%s 1'].map((text) => `babel-plugin-aspects: ${text}`),
  );
  console.warn.mockImplementation(throwing('closed'));
  expect(() => warnOnce(first, 3, 'lost')).not.toThrow();
});

test('a printed call shows the documented fields and no others', () => {
  let printed;
  const Print = defineAspect({ onExit: (call) => void (printed = inspect(call, { depth: 0 })) });
  member([Print, Through], 'm(x) { return 1 }').m(2);
  expect(printed.match(/\w+(?=:)/g)).toEqual([
    'member',
    'target',
    'parameters',
    'returnValue',
    'error',
    'failed',
    'stopped',
    'duration',
    'state',
  ]);
  expect(printed).toContain('returnValue: 1');
});

test('Retry adds at most four frames to a stack trace, and a second around leaves the caller on it', () => {
  const source = `
    const { Retry } = require('babel-plugin-aspects/aspects');
    const Through = require('babel-plugin-aspects/runtime').defineAspect({ around: (_, proceed) => proceed() });
    class A {
      @Retry({ attempts: 1 }) one() { throw new Error() }
      @Through @Retry({ attempts: 1 }) two() { throw new Error() }
    }
    function caller(name) {
      try { new A()[name]() } catch ({ stack }) { return stack.split('\\n').findIndex((line) => line.includes('at caller')) - 2 }
    }
    console.log(JSON.stringify(['one', 'two'].map(caller)));`;
  expect(JSON.parse(createProject({ 'main.js': transform(source).code }).node('main.js'))).toEqual([4, 6]);
});
