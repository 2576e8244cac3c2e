const { context, SpanKind, SpanStatusCode, trace } = require('@opentelemetry/api');
const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks');
const {
  AlwaysOffSampler,
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} = require('@opentelemetry/sdk-trace-base');
const { Measure } = require('babel-plugin-aspects/aspects');
const { Trace } = require('babel-plugin-aspects/opentelemetry');
const { aspectsOf, defineAspect } = require('babel-plugin-aspects/runtime');
const { of } = require('rxjs');
const { Swallow, throwing, thrownBy, wait } = require('../support/aspects');
const { run } = require('../support/compile');

// Defined before the SDK is registered, as an app's classes are.
const shop = run(
  `@Traced class Shop {
    async order(id, card) { await wait(id); trace.getActiveSpan().setAttribute('inside', id); return this.charge(id) }
    charge(id) { return wait(1).then(() => id) }
    tag(id, tags, user) {}
    async fail(error) { throw error }
    @Swallow recover() { throw 1 }
    @Refuse guarded() {}
  }
  return new Shop()`,
  {
    Traced: Trace({ parameters: ['id', 'tags', 'user'] }),
    Refuse: defineAspect({ onEntry: throwing(new Error('refused')) }),
    Swallow,
    trace,
    wait,
  },
);

const exporter = new InMemorySpanExporter();
const measured = [];
const spans = () => exporter.getFinishedSpans();

beforeAll(() => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
});
beforeEach(() => exporter.reset());
afterAll(() => context.disable());

test('overlapping calls have active spans with the right parents', async () => {
  expect(await Promise.all([shop.order(8, 'secret'), shop.order(1, 'secret')])).toEqual([8, 1]);
  expect(spans()).toHaveLength(4);
  for (const id of [1, 8]) {
    const [charge, order] = spans().filter(({ attributes }) => attributes['parameter.id'] === id);
    expect([order.name, charge.name, order.parentSpanContext]).toEqual(['Shop.order', 'Shop.charge', undefined]);
    expect(charge.parentSpanContext.spanId).toBe(order.spanContext().spanId);
    expect(order.attributes).toEqual({ 'code.function.name': 'Shop.order', 'parameter.id': id, inside: id });
  }
});

test('records scalars and lists, and never an object', () => {
  shop.tag(1n, ['a', 'b'], { password: 'p' });
  expect(spans()[0].attributes).toEqual({
    'code.function.name': 'Shop.tag',
    'parameter.id': '1',
    'parameter.tags': ['a', 'b'],
  });
});

test.each([
  [new RangeError('bad'), 'bad'],
  [undefined, 'undefined'],
  [Object.create(null), 'A value that is not an Error was thrown'],
])('records %p as status and exception', async (error, message) => {
  await expect(shop.fail(error)).rejects.toBe(error);
  expect(spans()[0].status).toEqual({ code: SpanStatusCode.ERROR, message });
  expect(spans()[0].events).toMatchObject([{ name: 'exception', attributes: { 'exception.message': message } }]);
});

test('a swallowed error is no failure, and a refusal is one', () => {
  shop.recover();
  thrownBy(() => shop.guarded());
  expect(spans().map(({ status }) => status.code)).toEqual([SpanStatusCode.UNSET, SpanStatusCode.ERROR]);
});

test('takes a tracer and an order, and refuses other options', () => {
  const Own = Trace({ tracer: trace.getTracer('own'), order: -1 });
  const A = run('class A { @Swallow @Own m() {} } new A().m(); return A', { Own, Swallow });
  expect([spans()[0].instrumentationScope.name, aspectsOf(A)[0].aspects[0]]).toEqual(['own', Own]);
  expect(() => Trace({ parameters: 'id' })).toThrow('"parameters" of Trace must be an array of names');
});

test.each([
  [new RangeError('bad'), 'RangeError'],
  [new (class OutOfStock extends Error {})(), 'OutOfStock'],
  [AbortSignal.abort().reason, 'AbortError'],
  ['text', '_OTHER'],
  [undefined, '_OTHER'],
])('the error.type of %p is %s', async (error, type) => {
  await shop.fail(error).catch(() => {});
  expect(spans()[0].attributes['error.type']).toBe(type);
});

const traced = (options, member) => run(`class A { @X ${member} } return new A()`, { X: Trace(options), wait });

test('takes a name, a kind and attributes', () => {
  const attributes = ({ parameters }) => ({ 'order.id': parameters.id });
  traced({ name: 'checkout', kind: SpanKind.SERVER, attributes }, 'm(id) {}').m(7);
  traced({ name: ({ parameters }) => `GET ${parameters.route}` }, 'm(route) {}').m('/orders');
  expect(spans()).toMatchObject([
    { name: 'checkout', kind: SpanKind.SERVER, attributes: { 'code.function.name': 'A.m', 'order.id': 7 } },
    { name: 'GET /orders', kind: SpanKind.INTERNAL },
  ]);
  expect(() => Trace({ kind: 'server' })).toThrow('"kind" of Trace must be a SpanKind');
});

test.each(['name', 'attributes'])('if %s throws, the call and its span go on', (option) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  expect(traced({ [option]: throwing(new Error('typo')) }, 'm() { return 1 }').m()).toBe(1);
  expect(spans()).toMatchObject([{ name: 'A.m' }]);
  expect(warn.mock.calls.join()).toContain(`"${option}" of Trace failed: "typo"`);
  warn.mockRestore();
});

test("a generator's span lasts until it finishes, throws or is closed", async () => {
  const items = traced({}, '*m() { yield 1; yield 2 }').m();
  items.next();
  expect(spans()).toEqual([]);
  items.return();
  const failing = traced({}, 'async *m() { yield 1; await wait(); throw new Error("no") }').m();
  await failing.next();
  await expect(failing.next()).rejects.toThrow('no');
  expect(spans().map(({ status }) => status.code)).toEqual([SpanStatusCode.UNSET, SpanStatusCode.ERROR]);
});

test('a span that is not sampled is active all the same, so that its children are not sampled either', () => {
  const tracer = new BasicTracerProvider({ sampler: new AlwaysOffSampler() }).getTracer('off');
  const span = run('class A { @X m() { return trace.getActiveSpan() } } return new A().m()', {
    X: Trace({ tracer }),
    trace,
  });
  expect([span.isRecording(), trace.isSpanContextValid(span.spanContext())]).toEqual([false, true]);
});

test("records an error's code and stack, and runs none of its getters", async () => {
  const get = jest.fn(() => 'computed');
  const coded = Object.assign(new Error('gone'), { code: 'ENOENT' });
  for (const error of [coded, Object.defineProperty(new Error(), 'message', { get })]) {
    await shop.fail(error).catch(() => {});
  }
  expect(get).not.toHaveBeenCalled();
  expect(spans().map(({ events }) => events[0].attributes)).toEqual([
    { 'exception.type': 'ENOENT', 'exception.message': 'gone', 'exception.stacktrace': coded.stack },
    { 'exception.type': 'Error', 'exception.message': '[Getter]' },
  ]);
});

describe.each([
  ['Trace', (options) => Trace(options), () => spans().map(({ name }) => name)],
  ['Measure', (options) => Measure(({ name }) => measured.push(name), options), () => measured.splice(0)],
])('%s', (name, make, names) => {
  test('takes inherited', () => {
    run('class Crud { find() {} } @X class Users extends Crud {} new Users().find()', { X: make({ inherited: true }) });
    expect(names()).toEqual(['Users.find']);
    expect(() => make({ inherited: 1 })).toThrow(`"inherited" of ${name} must be true or false`);
  });

  test('warns that it does not see the work of an Observable', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    run('class A { @X m() { return of(1) } } new A().m()', { X: make(), of });
    expect([names(), warn.mock.calls.join()]).toEqual([['A.m'], expect.stringContaining(`eachSubscription([${name}(`)]);
    warn.mockRestore();
  });
});
