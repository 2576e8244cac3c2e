const { AsyncLocalStorage } = require('node:async_hooks');
const { timeout, TimeoutStrategy } = require('cockatiel');
const rx = require('rxjs');
const { Log, Measure, Memoize, Policy, Retry, Validate } = require('babel-plugin-aspects/aspects');
const { aspectsOf, nest, wrap } = require('babel-plugin-aspects/runtime');
const { eachSubscription } = require('babel-plugin-aspects/rxjs');
const { z } = require('zod');
const { Through, throwing } = require('../support/aspects');
const { inEachMode, run } = require('../support/compile');
const { createPino, deferred, instance, watchWarnings } = require('../support/ready-made');

const expectWarnings = watchWarnings();
const failure = new Error('busy');
const settle = () => new Promise(setImmediate);

const Service = run(
  'return (X, body) => { class A { @X m(id, ...tags): Observable<number> { return body(id, tags) } } return new A() }',
);
const serve = (aspects, body) => Service(eachSubscription(aspects), body);

/** Subscribes, and records the values and then the end. */
function watch(observable) {
  const seen = [];
  const subscription = observable.subscribe({
    next: (value) => seen.push(value),
    error: (error) => seen.push({ error }),
    complete: () => seen.push('end'),
  });
  return { seen, subscription };
}

async function all(observable) {
  const { seen, subscription } = watch(observable);
  await new Promise((resolve) => subscription.add(resolve));
  return seen;
}

function measuring() {
  const outcomes = [];
  return { outcomes, M: Measure(({ outcome }) => outcomes.push(outcome)) };
}

inEachMode((run) => {
  test('each subscription is one call, and nothing runs before it', async () => {
    const events = [];
    const Spy = {
      onEntry: ({ parameters }) => void events.push(`entry ${parameters.id++}`),
      onExit: ({ returnValue }) => void events.push(`exit ${returnValue}`),
    };
    const members = 'k = 10; m(id, { n } = { n: 5 }): Observable<number> { return rx.of(id + n + this.k) }';
    const result = run(`@X class A { ${members} } return new A()`, { X: eachSubscription([Spy]), rx }).m(1);
    expect([result instanceof rx.Observable, events]).toEqual([true, []]);
    expect([await all(result), await all(result)]).toEqual(Array(2).fill([17, 'end']));
    expect(events).toEqual(['entry 1', 'exit completed', 'entry 1', 'exit completed']);
  });
});

describe('values', () => {
  test('a source that emits at once still does, and ends after the exit hooks', async () => {
    const commit = deferred();
    const aspects = [Measure(() => {}), Retry(), { around: (_, proceed) => proceed().then(() => commit.promise) }];
    const { seen } = watch(serve(aspects, () => rx.of(1, 2)).m());
    expect(seen).toEqual([1, 2]);
    await settle();
    expect(seen).toEqual([1, 2]);
    commit.resolve();
    await settle();
    expect(seen).toEqual([1, 2, 'end']);
  });

  test('take(1) stops a source that emits at once, and is a success', async () => {
    const { M, outcomes } = measuring();
    const made = [];
    const source = rx.range(0, 100).pipe(rx.tap((value) => made.push(value)));
    const result = serve([M], () => source).m();
    expect(watch(result.pipe(rx.take(1))).seen).toEqual([0, 'end']);
    await settle();
    expect([made, outcomes]).toEqual([[0], ['success']]);
  });

  test("a Subject's values reach each subscriber until it leaves", async () => {
    const { logger, lines } = createPino();
    const subject = new rx.BehaviorSubject(1);
    const result = serve([Log({ logger })], () => subject).m(7);
    const [first, second] = [watch(result), watch(result)];
    first.subscription.unsubscribe();
    subject.next(2);
    await settle();
    subject.complete();
    await settle();
    expect([first.seen, second.seen, subject.observed]).toEqual([[1], [1, 2, 'end'], false]);
    expect(lines.map((line) => line.returnValue ?? line.parameters.id)).toEqual([7, 7, 'unsubscribed', 'completed']);
  });

  test('the body runs, and is subscribed to, inside an around', async () => {
    const storage = new AsyncLocalStorage();
    const Context = { around: (_, proceed) => storage.run('inside', proceed) };
    const body = () => rx.concat(rx.of(storage.getStore()), rx.timer(0).pipe(rx.map(() => storage.getStore())));
    expect(await all(serve([Context], body).m())).toEqual(['inside', 'inside', 'end']);
  });

  test('each subscription has its own rest array and parsed parameters', async () => {
    const Tag = { onEntry: ({ parameters }) => void parameters.tags.push('b') };
    const Parse = Validate({ id: z.string().transform((id) => `${id}!`) });
    const result = serve([Parse, Tag], (id, tags) => rx.of(`${id} ${tags}`)).m('x', 'a');
    expect([await all(result), await all(result)]).toEqual(Array(2).fill(['x! a,b', 'end']));
  });

  test('an aspect that replaces the result too late gets a warning', async () => {
    const Mask = { onExit: (call) => void (call.returnValue = '****') };
    expect(await all(serve([Mask], () => rx.of(1)).m())).toEqual([1, 'end']);
    expectWarnings(/A\.m: an aspect in eachSubscription replaced the result.*pipe\(map/);
  });
});

describe('guards', () => {
  const giving = (value) => (call) => ((call.returnValue = value), false);

  test.each([
    ['false', () => false, ['end']],
    ['false, later', async () => false, ['end']],
    ['an error', throwing(failure), [{ error: failure }]],
    ['an error, later', () => Promise.reject(failure), [{ error: failure }]],
    ['a value', giving([]), [[], 'end']],
    ['an Observable', giving(rx.of(1, 2)), [1, 2, 'end']],
  ])('one that refuses with %s keeps the body from running', async (_, onEntry, expected) => {
    const body = jest.fn();
    expect(await all(serve([{ onEntry }], body).m())).toEqual(expected);
    expect(await all(serve([Through, nest([{ onEntry }])], body).m())).toEqual(expected);
    expect(body).not.toHaveBeenCalled();
  });

  test('an async one is waited for, and a subscriber that leaves meanwhile starts nothing', async () => {
    const { M, outcomes } = measuring();
    const verdict = deferred();
    const body = jest.fn(() => rx.of(1));
    const result = serve([M, { onEntry: () => verdict.promise }], body).m();
    const [stays, leaves] = [watch(result), watch(result)];
    leaves.subscription.unsubscribe();
    expect(body).not.toHaveBeenCalled();
    verdict.resolve(true);
    await settle();
    expect([stays.seen, leaves.seen, body.mock.calls.length]).toEqual([[1, 'end'], [], 1]);
    expect(outcomes).toEqual(['success', 'success']);
  });
});

describe('failures', () => {
  test.each([
    ['emits', () => rx.throwError(() => failure)],
    ['throws', throwing(failure)],
    ['throws when it is subscribed to', () => new rx.Observable(throwing(failure))],
  ])('a body that %s fails the call, and Retry runs it again', async (_, fail) => {
    const { M, outcomes } = measuring();
    const body = jest.fn(() => rx.of(1));
    body.mockImplementationOnce(fail).mockImplementationOnce(fail).mockImplementationOnce(fail);
    const result = serve([Retry({ attempts: 2, delay: 0 }), M], body).m();
    expect([await all(result), await all(result)]).toEqual([[{ error: failure }], [1, 'end']]);
    expect(outcomes).toEqual(['error', 'error', 'error', 'success']);
  });

  test("RxJS's own retry makes a call of each attempt", async () => {
    const { M, outcomes } = measuring();
    const body = jest.fn(() => rx.of(1)).mockImplementationOnce(() => rx.throwError(() => failure));
    expect(await all(serve([M], body).m().pipe(rx.retry(1)))).toEqual([1, 'end']);
    expect(outcomes).toEqual(['error', 'success']);
  });

  test('an error hook can swallow the error, and give a value in its place', async () => {
    const Fallback = { onError: async (call) => ((call.returnValue = 0), false) };
    const body = () =>
      rx.concat(
        rx.of(1),
        rx.throwError(() => failure),
      );
    expect(await all(serve([Fallback], body).m())).toEqual([1, 0, 'end']);
  });

  test.each([
    ['', []],
    [', under a Policy', [Policy({ execute: (work) => work({ signal: new AbortController().signal }) })]],
  ])("unsubscribing during Retry's delay ends the retries, as a success%s", async (_, outer) => {
    const { logger, lines } = createPino();
    const body = jest.fn(() => rx.throwError(() => failure));
    const result = serve([Log({ logger }), ...outer, Retry({ delay: 1000 })], body).m();
    jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] });
    const { seen, subscription } = watch(result);
    await settle();
    expect(jest.getTimerCount()).toBe(1);
    subscription.unsubscribe();
    await settle();
    expect([jest.getTimerCount(), body.mock.calls.length, seen]).toEqual([0, 1, []]);
    expect(lines[1]).toMatchObject({ msg: 'A.m returned', returnValue: 'unsubscribed' });
  });

  test.each(Object.values(TimeoutStrategy))('a %s timeout unsubscribes before the next attempt', async (strategy) => {
    const stuck = new rx.Subject();
    const body = jest.fn(() => rx.of(1)).mockImplementationOnce(() => stuck);
    const onRetry = jest.fn(() => stuck.observed);
    const aspects = [Retry({ delay: 0, onRetry }), Policy(timeout(1, strategy))];
    expect(await all(serve(aspects, body).m())).toEqual([1, 'end']);
    expect(onRetry.mock.results).toMatchObject([{ value: false }]);
  });

  test('an attempt that an aspect has given up is unsubscribed when the next begins', async () => {
    const stuck = new rx.Subject();
    const body = jest.fn(() => rx.defer(() => rx.of(stuck.observed))).mockImplementationOnce(() => stuck);
    const Again = { around: (_, proceed) => (proceed(), proceed()) };
    expect(await all(serve([Again], body).m())).toEqual([false, 'end']);
  });

  test("an exit hook's error reaches the subscriber, or is a warning if it has left", async () => {
    const result = serve([{ onExit: throwing(failure) }], () => rx.of(1)).m();
    expect(await all(result)).toEqual([1, { error: failure }]);
    expect(await rx.firstValueFrom(result)).toBe(1);
    await settle();
    expectWarnings(/A\.m: an aspect in eachSubscription failed after the subscriber had left/);
  });

  test("the body's own error is dropped in silence once the subscriber has left, as RxJS drops it", async () => {
    const { M, outcomes } = measuring();
    watch(serve([M], () => rx.throwError(() => failure)).m()).subscription.unsubscribe();
    await settle();
    expect(outcomes).toEqual(['error']);
  });
});

describe('members', () => {
  const X = eachSubscription([Measure(() => {})]);

  test('on a class, it serves those that are declared to return an Observable', () => {
    const members = `
      a(): Observable<Map<string, () => void>> {} get b(): rx.Observable<1> {} c(): Observable<1> | Observable<2> {}
      d() {} e(): Observable<1>[] {} f(): Observable<1> | Promise<1> {} g(): Promise<Observable<1>> {}
      h(): Subject<1> {} set i(value) {} *j(): Observable<1> {}`;
    const listed = aspectsOf(instance(X, members).constructor);
    expect(listed.map(({ member }) => member.name)).toEqual(['a', 'b', 'c']);
    expect(listed[0].aspects.map(({ name }) => name)).toEqual(['eachSubscription', 'Measure']);
  });

  test('it serves a member or function that it stands on, and without reaches its layers', async () => {
    const { M, outcomes } = measuring();
    const source = `
      class A { @X m() { return rx.of(1) } }
      @X class B { @without(Measure) m(): Observable<2> { return rx.of(2) } }
      const { weave } = require('babel-plugin-aspects/runtime');
      const f = weave([X], () => rx.of(3));
      return rx.concat(new A().m(), new B().m(), f())`;
    expect(await all(run(source, { X: eachSubscription([M]), Measure, rx }))).toEqual([1, 2, 3, 'end']);
    expect(outcomes).toEqual(['success', 'success']);
  });

  test('inherited covers the members of a base class that was woven', async () => {
    const { M, outcomes } = measuring();
    const source = `
      class Base { @Other m(): Observable<1> { return rx.of(1) } }
      @X class A extends Base {} return new A().m()`;
    const scope = { X: eachSubscription([M], { inherited: true }), Other: Through, rx };
    expect([await all(run(source, scope)), outcomes]).toEqual([[1, 'end'], ['success']]);
  });

  test.each([
    ['async m() {}', 'async member A.m'],
    ['*m() {}', 'generator A.m'],
    ['set m(value) {}', 'setter A.m'],
    ['m(): Promise<1> {}', 'Promise-returning method A.m'],
    ['m(): void {}', 'void-returning method A.m'],
    ['m(): BehaviorSubject<1> {}', 'BehaviorSubject-returning method A.m'],
  ])('it refuses to stand on %s', (member, words) => {
    expect(() => run(`class A { @X ${member} }`, { X })).toThrow(`eachSubscription cannot advise the ${words}`);
  });

  test.each([
    [() => eachSubscription(Log()), 'eachSubscription needs an array of aspects'],
    [() => eachSubscription([Memoize()]), 'Take it out of eachSubscription, and use shareReplay'],
    [() => eachSubscription([Log()], { level: 1 }), 'eachSubscription has no option "level"'],
    [() => wrap({ get() {} }, { aspects: [X] }).get(), 'cannot tell whether the wrapped Object.get returns'],
  ])('%s is refused', (action, message) => {
    expect(action).toThrow(message);
  });

  test('a body that returns something else is an error', async () => {
    const result = rx.lastValueFrom(serve([Measure(() => {})], () => 1).m());
    await expect(result).rejects.toThrow('A.m must return an Observable');
  });

  test('a cache inside a nest is an error at its first hit, and never an empty Observable', async () => {
    const result = serve([nest([Memoize()])], () => rx.of(1)).m(1);
    expect(await rx.lastValueFrom(result)).toBe(1);
    await expect(rx.lastValueFrom(result)).rejects.toThrow('Take the cache out of eachSubscription');
  });
});

test('Log alone summarises an Observable, and warns once', () => {
  const { logger, lines } = createPino();
  const a = instance(Log({ logger }), 'm(source) { return source.pipe(rx.map(String)) }', { rx });
  a.m(new rx.BehaviorSubject('hunter2'));
  a.m(rx.of(1));
  expect([lines[0].parameters.source, lines[3].returnValue]).toEqual(['[BehaviorSubject]', '[Observable]']);
  expectWarnings(/A\.m: it returns an Observable.*eachSubscription/);
});
