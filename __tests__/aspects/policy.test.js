const { getEventListeners, once } = require('node:events');
const cockatiel = require('cockatiel');
const { Policy, Retry } = require('babel-plugin-aspects/aspects');
const { nest } = require('babel-plugin-aspects/runtime');
const { throwing, thrownBy, wait } = require('../support/aspects');
const { deferred, instance, redirect, watchWarnings } = require('../support/ready-made');

const { bulkhead, circuitBreaker, ConsecutiveBreaker, fallback, handleAll, retry, timeout } = cockatiel;
const expectWarnings = watchWarnings();
const down = new Error('down');

const breaker = () => circuitBreaker(handleAll, { halfOpenAfter: 60_000, breaker: new ConsecutiveBreaker(2) });
const retrying = () => retry(handleAll, { maxAttempts: 2, backoff: new cockatiel.ConstantBackoff(0) });
const untilAborted = (signal) => once(signal, 'abort').then(() => Promise.reject(signal.reason));

describe.each(['async m(signal)', 'm(signal): Promise<unknown>', 'm(signal)'])('%s', (head) => {
  const under = (X, body) => instance(X, `${head} { return body(signal) }`, { body });

  test('a timeout rejects, and aborts the signal', async () => {
    const body = jest.fn(() => new Promise(() => {}));
    await expect(under(Policy(timeout(5, 'aggressive')), body).m()).rejects.toThrow(cockatiel.TaskCancelledError);
    expect(body.mock.calls[0][0].aborted).toBe(true);
  });

  test('a breaker opens', async () => {
    const body = jest.fn().mockRejectedValue(down);
    const a = under(Policy(breaker()), body);
    await expect(a.m()).rejects.toBe(down);
    await expect(a.m()).rejects.toBe(down);
    await expect(a.m()).rejects.toThrow(cockatiel.BrokenCircuitError);
    expect(body).toHaveBeenCalledTimes(2);
  });

  test('a bulkhead queues and refuses', async () => {
    const slot = deferred();
    const body = jest.fn(() => slot.promise);
    const a = under(Policy(bulkhead(1, 1)), body);
    const admitted = [a.m(), a.m()];
    await expect(a.m()).rejects.toThrow(cockatiel.BulkheadRejectedError);
    expect(body).toHaveBeenCalledTimes(1);
    slot.resolve('done');
    expect(await Promise.all(admitted)).toEqual(['done', 'done']);
  });

  test('policies combine, and may give the result', async () => {
    const body = jest.fn().mockRejectedValue(down);
    expect(await under(Policy(cockatiel.wrap(fallback(handleAll, 'stale'), retrying())), body).m()).toBe('stale');
    expect(body).toHaveBeenCalledTimes(3);
  });

  test("a redirect is not counted, retried or replaced, and is the caller's", async () => {
    const error = redirect();
    const body = jest.fn().mockRejectedValue(error);
    const a = under(Policy(cockatiel.wrap(fallback(handleAll, 'stale'), retrying(), breaker())), body);
    for (let count = 0; count < 3; count++) await expect(a.m()).rejects.toBe(error);
    expect(body).toHaveBeenCalledTimes(3);
  });

  test.each([
    ["cockatiel's", () => timeout(60_000, 'optimistic')],
    ['one that ignores it', () => ({ execute: (run) => run({ signal: new AbortController().signal }) })],
  ])("the caller's signal still stops the body, under %s", async (_, create) => {
    const controller = new AbortController();
    const result = under(Policy(create()), untilAborted).m(controller.signal);
    controller.abort('gone');
    await expect(result).rejects.toBe('gone');
  });

  test('a Retry outside gives each attempt a new timeout, and one inside stops with it', async () => {
    const body = jest.fn(untilAborted);
    const [Again, Timeout] = [Retry({ delay: 0 }), Policy(timeout(5, 'aggressive'))];
    await expect(under(nest([Again, Timeout]), body).m()).rejects.toBeDefined();
    expect(body).toHaveBeenCalledTimes(3);
    await expect(under(nest([Timeout, Again]), body).m()).rejects.toBeDefined();
    await wait(20);
    expect(body).toHaveBeenCalledTimes(4);
  });
});

test('a member with no parameter called signal gets none', async () => {
  const a = instance(Policy(timeout(100, 'aggressive')), 'async m(a) { return [a, arguments.length] }');
  expect(await a.m()).toEqual([undefined, 0]);
});

test.each(['SIGTERM', 0, { strength: 3 }])('a signal of another kind, %p, reaches the body', async (signal) => {
  const a = instance(Policy(timeout(100, 'aggressive')), 'async kill(pid, signal) { return signal }');
  expect(await a.kill(1, signal)).toBe(signal);
});

describe('a member that returns no promise', () => {
  test('is served by a policy that needs none', () => {
    const twice = { execute: (run) => run() + run() };
    expect(instance(Policy(twice), 'n = 0; m(): number { return ++this.n }').m()).toBe(3);
  });

  test('keeps its answer plain, with a warning', async () => {
    const body = jest.fn(() => false).mockImplementationOnce(throwing(down));
    const a = instance(Policy(retrying()), 'isAllowed(): boolean { return body() }', { body });
    expect([thrownBy(() => a.isAllowed()), a.isAllowed()]).toEqual([down, false]);
    await wait(10);
    expect(body).toHaveBeenCalledTimes(2);
    expectWarnings(/A\.isAllowed: the policy of Policy returned a promise.*Make the member async/);
  });

  test('may return an array of them', () => {
    expect(instance(Policy(retrying()), 'm(): Promise<number>[] { return [] }').m()).toEqual([]);
    expectWarnings(/A\.m: the policy of Policy returned a promise/);
  });

  test('throws if the policy holds the body back', () => {
    const open = breaker();
    open.isolate();
    const a = instance(Policy(open), 'isAllowed(): boolean { return false }');
    expect(() => a.isAllowed()).toThrow('which A.isAllowed cannot wait for');
  });
});

test('a query that is still being built is not run', async () => {
  const query = { then: jest.fn(), where: () => 'narrowed' };
  const a = instance(Policy(breaker()), 'base() { return query }', { query });
  expect(a.base().where()).toBe('narrowed');
  await wait();
  expect(query.then).not.toHaveBeenCalled();
  expectWarnings(/A\.base: it returns a thenable.*outside Policy/);
});

test('nor is one that the policy has made wait', async () => {
  const query = { then: jest.fn() };
  const a = instance(Policy({ execute: (run) => wait().then(run) }), 'base() { return query }', { query });
  await expect(a.base()).rejects.toThrow(/A\.base returns a thenable.*Make the member async/);
  expect(query.then).not.toHaveBeenCalled();
});

test("the caller's signal is left with no listener", async () => {
  const { signal } = new AbortController();
  await instance(Policy(timeout(100, 'aggressive')), 'async m(signal) {}').m(signal);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('it needs a policy', () => {
  expect(() => Policy({})).toThrow('Policy needs an object with an execute method');
});

test.each([
  ['has no parameter for the signal', 'async m()', {}],
  ['has a signal of its own', 'async m(signal)', { signal: () => new AbortController().signal }],
])('a Retry stops when the time is up, though it %s', async (_, head, options) => {
  const attempt = deferred();
  const body = jest.fn(() => attempt.promise);
  const X = nest([Policy(timeout(5, 'aggressive')), Policy(breaker()), Retry({ delay: 0, ...options })]);
  await expect(instance(X, `${head} { return body() }`, { body }).m()).rejects.toThrow(cockatiel.TaskCancelledError);
  attempt.reject(down);
  await wait(20);
  expect(body).toHaveBeenCalledTimes(1);
});
