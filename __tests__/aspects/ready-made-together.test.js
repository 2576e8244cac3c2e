// What holds for all the ready-made aspects, and where they meet each other.
const fs = require('node:fs/promises');
const { SpanStatusCode } = require('@opentelemetry/api');
const { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-base');
const Bluebird = require('bluebird');
const { noop } = require('cockatiel');
const { firstValueFrom, of } = require('rxjs');
const { z } = require('zod');
const { Evict, Log, Measure, Memoize, Policy, Retry, Validate } = require('babel-plugin-aspects/aspects');
const { Trace } = require('babel-plugin-aspects/opentelemetry');
const { aspectsOf, defineAspect, nest, wrap } = require('babel-plugin-aspects/runtime');
const { Stop, throwing, thrownBy, wait } = require('../support/aspects');
const { run } = require('../support/compile');
const { createPino, instance, redirect, watchWarnings } = require('../support/ready-made');

const expectWarnings = watchWarnings();

/** A class under Trace, Log and Measure, and what each of them made of its last call. */
function observed(members, scope) {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('test');
  const { logger, lines } = createPino();
  const report = jest.fn();
  const aspects = { T: Trace({ tracer }), L: Log({ logger }), M: Measure(report) };
  const a = run(`@T @L @M class A { ${members} } return new A()`, { ...aspects, ...scope });
  const verdicts = () => [
    exporter.getFinishedSpans().at(-1).status.code,
    lines.at(-1).msg,
    report.mock.lastCall[0].outcome,
  ];
  return { a, verdicts, report };
}

const FAILED = [SpanStatusCode.ERROR, 'A.m threw', 'error'];

test('an exit hook that throws is a failure to those above it', () => {
  const { a, verdicts } = observed('@Ensures m() {}', { Ensures: defineAspect({ onExit: throwing(new Error('no')) }) });
  thrownBy(() => a.m());
  expect(verdicts()).toEqual(FAILED);
});

test('a Bluebird promise that rejects gets three attempts, and is a failure', async () => {
  const body = jest.fn(() => Bluebird.reject(new Error('no')));
  const { a, verdicts } = observed('@Again m() { return body() }', { Again: Retry({ delay: 0 }), body });
  await expect(Promise.resolve(a.m())).rejects.toThrow('no');
  expect([body.mock.calls.length, ...verdicts()]).toEqual([3, ...FAILED]);
});

test.each(['m()', 'async m()'])('a redirect from %s is no failure, and is not retried', async (head) => {
  const error = redirect();
  const body = jest.fn(throwing(error));
  const { a, verdicts, report } = observed(`@Again ${head} { body() }`, { Again: Retry({ when: () => true }), body });
  await expect((async () => a.m())()).rejects.toBe(error);
  expect([body.mock.calls.length, ...verdicts()]).toEqual([1, SpanStatusCode.UNSET, 'A.m was interrupted', 'success']);
  expect(report.mock.lastCall[0].error).toBeUndefined();
});

describe('Measure', () => {
  test('says whether a call was refused', () => {
    const Refuse = defineAspect({ onEntry: throwing(1) });
    const { a, report } = observed('m() {} @Stop quiet() {} @Refuse loud() {}', { Stop, Refuse });
    a.m();
    a.quiet();
    thrownBy(() => a.loud());
    expect(report.mock.calls.flat()).toMatchObject([
      { stopped: false, outcome: 'success' },
      { stopped: true, outcome: 'success' },
      { stopped: true, outcome: 'error' },
    ]);
  });

  test('does not measure an async call of its own report', async () => {
    const names = [];
    const X = Measure(({ name }) => names.length < 9 && a.record(name));
    const a = instance(X, 'm() {} async record(name) { names.push(name); await null }', { names });
    a.m();
    await wait();
    expect(names).toEqual(['A.m']);
  });
});

const fail = throwing(new Error('offline'));
test.each([
  ['the report of Measure', () => Measure(fail)],
  ['the report of Measure', () => Measure(async () => fail())],
  ['the logger of Log', () => Log({ logger: { info: fail, error: fail } })],
  ['the tracer of Trace', () => Trace({ tracer: { startSpan: fail } })],
])('when %s fails under a Retry, a card is charged once', async (culprit, create) => {
  const source = `class Shop { charges = 0; @Again async pay() { return this.charge() } @X async charge() { return ++this.charges } }`;
  const shop = run(`${source} return new Shop()`, { Again: Retry({ delay: 0 }), X: create() });
  expect([await shop.pay(), shop.charges]).toEqual([1, 1]);
  await wait();
  expectWarnings(`Shop.charge: ${culprit} failed: "offline"`);
});

const ARGUMENTS = new Map([
  [Log, []],
  [Measure, [() => {}]],
  [Retry, []],
  [Memoize, []],
  [Evict, [Memoize()]],
  [Policy, [noop]],
  [Validate, [{ id: z.number() }]],
  [Trace, []],
]);
const create = (factory) => factory(...ARGUMENTS.get(factory));

test.each([...ARGUMENTS.keys()])('@without(%p) exempts from what that factory made', (factory) => {
  const source = `const { without } = require('babel-plugin-aspects/runtime');
    @X class A { kept(id) {} @without(factory) exempt(id) {} } return A`;
  const advised = aspectsOf(run(source, { X: create(factory), factory })).filter(({ aspects }) => aspects.length);
  expect(advised.map(({ member }) => member.name)).toEqual(['kept']);
});

test.each([...ARGUMENTS.keys()])('%p takes `inherited`', (factory) => {
  const X = factory(...ARGUMENTS.get(factory), { inherited: true });
  const source = 'class Base { @Spy find(id) {} } @X class A extends Base {} return A';
  const [{ aspects }] = aspectsOf(run(source, { X, Spy: defineAspect({ onExit() {} }) }));
  expect(aspects).toContain(X);
});

describe.each([Retry, Memoize, Policy])('%p', (factory) => {
  test('leaves a generator alone, unless it stands on it', async () => {
    const X = create(factory);
    expect([...instance(X, 'async m() {} *items() { yield 1 }').items()]).toEqual([1]);
    expect(await wrap(fs, { aspects: [X] }).readFile(__filename, 'utf8')).toContain('leaves a generator alone');
    expect(() => run('class A { @X *items() {} }', { X })).toThrow(
      `${factory.name} cannot advise the generator A.items`,
    );
  });

  test.each(['m()', 'async m()'])('warns that it cannot see into the Observable of %s', async (head) => {
    const values = of(1);
    const result = instance(create(factory), `${head} { return values }`, { values }).m();
    expect(head === 'm()' ? result : await result).toBe(values);
    expect(await firstValueFrom(values)).toBe(1);
    expectWarnings(`A.m: it returns an Observable, whose values and errors ${factory.name} never sees`);
  });
});

test('a cache inside a nest is evicted from inside another', async () => {
  const cache = Memoize();
  const Checked = Validate({ id: z.coerce.number() });
  const source = 'class A { n = 0; @Read async find(id) { return ++this.n } @Write async save(id) {} } return new A()';
  const a = run(source, { Read: nest([Checked, cache]), Write: nest([Checked, Evict(cache), Retry()]) });
  const results = [await a.find('1'), await a.find(1)];
  await a.save('1');
  expect([...results, await a.find(1)]).toEqual([1, 1, 2]);
});

test('by default none asks for the date or a random number, which Next forbids in a prerender', async () => {
  const body = jest.fn(() => 1).mockRejectedValueOnce(new Error('busy'));
  const quiet = { info() {}, error() {} };
  const X = nest([Log({ logger: quiet }), Measure(() => {}), Trace(), Memoize(), Retry({ delay: 0 })]);
  const a = instance(X, 'async m() { return body() }', { body });
  const spies = [jest.spyOn(Date, 'now'), jest.spyOn(Math, 'random')];
  const results = [await a.m(), await a.m()];
  expect([...results, ...spies.map((spy) => spy.mock.calls.length)]).toEqual([1, 1, 0, 0]);
});
