// With an observer added, a program has the same outcome, and runs the same code of its values in the same order.
const { types } = require('node:util');
const { BasicTracerProvider } = require('@opentelemetry/sdk-trace-base');
const fc = require('fast-check');
const { Log, Measure } = require('babel-plugin-aspects/aspects');
const { Trace } = require('babel-plugin-aspects/opentelemetry');
const { defineAspect, nest, whenSettled, wrap } = require('babel-plugin-aspects/runtime');
const { collectWarnings } = require('../support/aspects');
const { execute, transform } = require('../support/compile');
const { build, shapes } = require('../support/recording');

const warnings = collectWarnings();
const SEED = 20_261_224;

const { code } = transform(`class A {
  @X plain(value) { return this.body(value) }
  @X async async(value) { return this.body(value) }
  @X declared(value): Promise<unknown> { return this.body(value) }
  @X outer(value) { return this.plain(value) }
  @X rest(...value) { return this.body(value[0]) }
} return A`);

/** For each form of member, a function that calls one under `X` with the given body. */
function membersUnder(X) {
  const A = execute(code, { X });
  const woven = (name) => (body, value) => Object.assign(new A(), { body })[name](value);
  const wrapped = wrap({ m: (body, value) => body(value) }, { aspects: [X], parameterNames: { m: ['body', 'value'] } });
  return {
    ...Object.fromEntries(['plain', 'async', 'declared', 'outer', 'rest'].map((name) => [name, woven(name)])),
    wrapped: wrapped.m,
  };
}

const UNWATCHED = membersUnder(defineAspect({ enabled: false, onEntry() {} }));

const afterMicrotasks = () => new Promise(setImmediate);

/** What the caller does with a result. Each gives a promise of a box, so that the test itself awaits nothing more. */
const USES = {
  ignores: async () => [],
  awaits: async (result) => [await result],
  'awaits twice': async (result) => [await result, await result],
  'calls then': async (result) => await result.then((value) => [value]),
  reads: async (result) => [result.id],
  refines: async (result) => [await result.where()],
  steps: async (result) => [result.next().value],
};

const isPromiseShape = ({ kind }) => ['promise', 'subclass', 'extended'].includes(kind);
const looksLikePromise = (shape) =>
  isPromiseShape(shape) || (['proxy', 'heir'].includes(shape.kind) && looksLikePromise(shape.inner));
/** Whether a descriptor of the value shows a `then` method. */
const showsThen = (shape) =>
  isPromiseShape(shape) ||
  shape.kind === 'thenable' ||
  (shape.kind === 'object' && shape.key === 'then' && isCallable(shape.inner)) ||
  (['proxy', 'heir'].includes(shape.kind) && showsThen(shape.inner));
const isCallable = ({ kind, inner }) => kind === 'chain' || (kind === 'proxy' && isCallable(inner));

const programs = fc
  .record({
    form: fc.constantFrom(...Object.keys(UNWATCHED)),
    argument: shapes,
    result: shapes,
    ending: fc.constantFrom('returns', 'returns', 'returns', 'throws', 'hands back'),
    use: fc.constantFrom(...Object.keys(USES), 'awaits'),
    calls: fc.constantFrom(1, 2),
  })
  .map((program) => ({ ...program, given: program.ending === 'hands back' ? program.argument : program.result }))
  // A member that declares a promise keeps its word.
  .filter(({ form, ending, given }) => form !== 'declared' || ending === 'throws' || showsThen(given));

async function run(members, { form, ending, use, calls, ...program }) {
  const [record, names] = [[], new Map()];
  const nameOf = (value) => names.get(value) ?? (Object(value) === value ? typeof value : value);
  let argument, made;
  try {
    [argument, made] = ['argument', 'result'].map((key) => build(program[key], key, { record, names }));
  } catch {
    // A promise can't hold everything, and nothing can inherit from what is no object.
    fc.pre(false);
  }
  await afterMicrotasks();
  record.length = 0;

  function body(value) {
    record.push(`body got ${String(nameOf(value))}`);
    if (ending === 'throws') throw made;
    return ending === 'returns' ? made : value;
  }

  const results = [];
  const outcomes = [];
  for (let index = 0; index < calls; index++) {
    try {
      results.push(members[form](body, argument));
    } catch (error) {
      outcomes.push({ threw: nameOf(error) });
      continue;
    }
    const result = results[index];
    if (form === 'async' || isPromiseShape(program.given)) result.catch(() => {});
    outcomes.push('pending');
    USES[use](result).then(
      (values) => (outcomes[index] = values.map(nameOf)),
      (error) => (outcomes[index] = { rejected: nameOf(error) }),
    );
    await afterMicrotasks();
  }

  // Only what can be awaited may be another object than the body's, and it is the same one each time.
  const isPlain =
    !showsThen(program.given) || (ending === 'hands back' && form !== 'declared' && !looksLikePromise(program.given));
  const identity = isPlain ? results.map(nameOf) : types.isPromise(results[0]) && program.given.kind === 'promise';
  return { outcomes, identity, isShared: results[0] === results[1], record };
}

/**
 * The one allowance. The language reads the `then` of whatever a promise is fulfilled with, so a value that passes
 * through one more promise has it read once more. An async member's result does under `around`, which Trace has.
 */
function lessRereads({ record, ...rest }, { form }, goesAround) {
  const promises = form === 'async' ? 'promise|subclass|extended|thenable' : 'promise|subclass|extended';
  const reread = new RegExp(form === 'async' && goesAround ? ': get then$' : `/(${promises})\\b.*: get then$`);
  return { ...rest, record: record.filter((line) => !reread.test(line)) };
}

function touchesNothing(X, { goesAround = false, check = () => {} } = {}) {
  const watched = membersUnder(X);
  return fc.asyncProperty(programs, async (program) => {
    const expected = lessRereads(await run(UNWATCHED, program), program, goesAround);
    expect(lessRereads(await run(watched, program), program, goesAround)).toEqual(expected);
    check(program, expected);
  });
}

const tracerWith = (onEnd) => new BasicTracerProvider({ spanProcessors: [{ onStart() {}, onEnd }] }).getTracer('test');

/** Each calls `hear` when a call has ended. */
const OBSERVERS = {
  onSettled: (hear) => defineAspect({ onSettled: hear }),
  Log: (hear) => Log({ logger: { info: (_, message) => void (/ called$/.test(message) || hear()), error: hear } }),
  Measure: (hear) => Measure(hear),
  Trace: (hear) => Trace({ tracer: tracerWith(hear), parameters: ['value'] }),
  'a nest of them': (hear) => nest([OBSERVERS.Trace(hear), OBSERVERS.Log(() => {}), OBSERVERS.Measure(() => {})]),
};

test.each(Object.keys(OBSERVERS))(
  '%s touches nothing, and hears of each call that is awaited',
  async (name) => {
    let heard = 0;
    function check({ form, use, calls }, { outcomes }) {
      if (use === 'awaits' && !outcomes.includes('pending')) expect(heard).toBe(form === 'outer' ? calls * 2 : calls);
    }
    const Observer = OBSERVERS[name](() => void heard++);
    const property = touchesNothing(Observer, { goesAround: /Trace|nest/.test(name), check });
    await fc.assert(
      property.beforeEach(() => void (heard = 0)),
      { seed: SEED, numRuns: 1500 },
    );
    expect(warnings.filter((text) => !text.includes('used without being awaited'))).toEqual([]);
  },
  600_000,
);

test.each([
  ["reads a result's then", { onSettled: ({ returnValue }) => void returnValue?.then }],
  ["reads an error's message", { onSettled: ({ error }) => void error?.message }],
  ['copies the arguments', { onSettled: ({ parameters }) => void { ...parameters.value } }],
  [
    'steps an iterator',
    { onSettled: ({ returnValue }) => void (types.isGeneratorObject(returnValue) && returnValue.next()) },
  ],
  ['makes a new promise for each call', { around: (_, proceed) => whenSettled(proceed(), (value) => value) }],
])(
  'the check fails for an aspect that %s',
  async (_, hooks) => {
    const { failed, errorInstance } = await fc.check(touchesNothing(defineAspect(hooks)), {
      seed: SEED,
      numRuns: 1500,
      endOnFailure: true,
    });
    expect([failed, errorInstance?.matcherResult?.name]).toEqual([true, 'toEqual']);
  },
  600_000,
);
