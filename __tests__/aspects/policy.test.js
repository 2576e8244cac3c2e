const { AsyncLocalStorage } = require('node:async_hooks');
const { getEventListeners, once } = require('node:events');
const cockatiel = require('cockatiel');
const { Policy, Retry } = require('babel-plugin-aspects/aspects');
const { nest } = require('babel-plugin-aspects/runtime');
const { throwing, thrownBy, wait } = require('../support/aspects');
const { deferred, instance, redirect, watchWarnings } = require('../support/ready-made');
const { Query } = require('../support/results');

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

describe('async context', () => {
  const tenant = new AsyncLocalStorage();
  /** Runs each call when the one before has ended, and so in that one's context. */
  function queue() {
    const policy = bulkhead(1, 9);
    return { execute: (run) => policy.execute(run) };
  }

  test.each([
    ['is kept under cockatiel', () => Policy(bulkhead(1, 9)), 'abc'],
    ['and under its wrap', () => Policy(cockatiel.wrap(retrying(), bulkhead(1, 9))), 'abc'],
    ['unless that is turned off', () => Policy(bulkhead(1, 9), { keepContext: false }), 'aaa'],
    ['is kept under another policy on request', () => Policy(queue(), { keepContext: true }), 'abc'],
    ['is left to a policy that sets one', () => Policy({ execute: (run) => tenant.run('x', run) }), 'xxx'],
  ])('%s', async (_, create, expected) => {
    const a = instance(create(), 'async m() { await null; return tenant.getStore() }', { tenant });
    expect((await Promise.all([...'abc'].map((name) => tenant.run(name, () => a.m())))).join('')).toBe(expected);
  });
});

describe.each(['async m(signal)', 'm(signal): Promise<unknown>'])('the signal of %s', (head) => {
  const limit = () => Policy(timeout(60_000, 'aggressive'));
  const under = (X, body) => instance(X, `${head} { return body(signal) }`, { body });

  test.each([
    ['one timeout', limit, undefined],
    ["a timeout and the caller's signal", limit, new AbortController().signal],
    ['two timeouts', () => nest([limit(), limit()]), undefined],
  ])('is not aborted after a success, under %s', async (_, create, own) => {
    expect((await under(create(), async (signal) => signal).m(own)).aborted).toBe(false);
  });

  test('is aborted after a failure', async () => {
    const failed = under(limit(), (signal) => Promise.reject(signal)).m();
    expect((await failed.catch((signal) => signal)).aborted).toBe(true);
  });
});

test('many calls at once put no listeners on a signal that they share', async () => {
  const seen = [];
  const spy = jest.spyOn(cockatiel.noop, 'execute');
  const a = instance(Policy(cockatiel.noop), 'async m(signal) { seen.push(signal); await null }', { seen });
  await Promise.all([a.m(), a.m()]);
  expect(new Set([...seen, ...spy.mock.calls.map(([, signal]) => signal)]).size).toBe(4);
});

test('a thrown 3xx Response is not retried or counted', async () => {
  const moved = Response.redirect('http://localhost/', 302);
  const body = jest.fn().mockRejectedValue(moved);
  const a = instance(Policy(cockatiel.wrap(retrying(), breaker())), 'async m() { return body() }', { body });
  for (let count = 0; count < 3; count++) await expect(a.m()).rejects.toBe(moved);
  expect(body).toHaveBeenCalledTimes(3);
});

test('a member that waits for a place which its own caller holds is a warning', async () => {
  const members = 'async outer() { this.later = this.inner() } async inner() { return "ran" }';
  const [roomy, full] = [2, 1].map((places) => instance(Policy(bulkhead(places, 9)), members));
  await roomy.outer();
  expectWarnings();
  await full.outer();
  expect(await full.later).toBe('ran');
  expectWarnings(/A\.inner: it was called by a member that has the same Policy.*a bulkhead of its own/);
});

describe('a query from a member that is declared to return a promise', () => {
  const under = (X, body) => instance(X, 'add(signal): Promise<string> { return body(signal) }', { body });

  test.each([
    ['one policy', (policy) => Policy(policy)],
    ['two', (policy) => nest([Policy(policy), Policy(timeout(60_000, 'aggressive'))])],
  ])('waits for its caller outside the bulkhead, and then runs inside it, under %s', async (_, create) => {
    const policy = bulkhead(1, 9);
    const queries = [];
    const body = (signal) => queries[queries.push(new Query(() => [policy.executionSlots, signal.aborted])) - 1];
    const a = under(create(policy), body);
    // The second is queued, so its body has not run by the time that it has to answer.
    const results = [a.add(), a.add()];
    await wait(5);
    expect([queries.map(({ runs }) => runs), policy.executionSlots]).toEqual([[0, 0], 1]);
    expect(await results[1]).toEqual([0, false]);
    expect(queries.map(({ runs }) => runs)).toEqual([0, 1]);
  });

  test('opens a breaker', async () => {
    const a = under(Policy(breaker()), () => new Query(() => Promise.reject(down)));
    const outcome = async () => {
      try {
        return await a.add();
      } catch (error) {
        return error;
      }
    };
    expect([await outcome(), await outcome(), await outcome()]).toEqual([
      down,
      down,
      expect.any(cockatiel.BrokenCircuitError),
    ]);
  });

  test('is built again for a retry', async () => {
    const body = jest.fn(() => new Query(() => 'row')).mockReturnValueOnce(new Query(() => Promise.reject(down)));
    const result = under(Policy(retrying()), body).add();
    await wait(5);
    expect([await result, body.mock.calls.length]).toEqual(['row', 2]);
  });

  test('is the only thing that waits: a queued call that nobody awaits still runs', async () => {
    const done = deferred();
    const a = under(Policy(bulkhead(1, 9)), jest.fn(async () => done.resolve('ran')).mockResolvedValueOnce());
    a.add();
    a.add();
    expect(await done.promise).toBe('ran');
  });
});
