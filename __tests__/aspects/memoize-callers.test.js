// Callers that overlap each get the answer that they would have got alone.
const { getEventListeners } = require('node:events');
const { Readable, Writable } = require('node:stream');
const { Keyv } = require('keyv');
const { LRUCache } = require('lru-cache');
const { Evict, Memoize, Policy } = require('babel-plugin-aspects/aspects');
const { nest, wrap } = require('babel-plugin-aspects/runtime');
const { Stop, wait } = require('../support/aspects');
const { run } = require('../support/compile');
const { deferred, instance, watchWarnings } = require('../support/ready-made');
const { Query } = require('../support/results');

const expectWarnings = watchWarnings();

async function until(condition) {
  while (!condition()) await wait(1);
}

/** A body whose runs the test ends, and which rejects when its signal is aborted. */
function controlled() {
  const runs = [];
  function body(signal) {
    const run = deferred();
    runs.push(run);
    signal?.addEventListener('abort', () => run.reject(signal.reason));
    return run.promise;
  }
  return { runs, body };
}

describe.each([
  ['memory', () => ({})],
  ['a store', () => ({ store: new Keyv() })],
  ['a namespace', () => ({ store: new Keyv(), namespace: 'app' })],
])('with %s', (_, placeOptions) => {
  const define = (members, scope, options) => {
    const cache = Memoize({ ...placeOptions(), ...options });
    return run(`class A { ${members} } return new A()`, { cache, Evicts: Evict(cache), ...scope });
  };

  describe.each(['async m(id, options)', 'm(id, options): Promise<string>'])('%s', (head) => {
    async function overlap(body, ...signals) {
      const a = define(`@cache ${head} { return body(options.signal) }`, { body }, { key: ({ id }) => id });
      return { a, results: signals.map((signal) => a.m(1, { signal }).catch((reason) => `rejected: ${reason}`)) };
    }

    test("the first caller's abort is its own", async () => {
      const { runs, body } = controlled();
      const first = new AbortController();
      const { results } = await overlap(body, first.signal, undefined, new AbortController().signal);
      await until(() => runs.length === 1);
      first.abort('gone');
      await until(() => runs.length === 2);
      runs[1].resolve('row');
      expect([await Promise.all(results), runs.length]).toEqual([['rejected: gone', 'row', 'row'], 2]);
    });

    test("so is a later caller's, which ends its wait", async () => {
      const { runs, body } = controlled();
      const [second, third] = [new AbortController(), new AbortController()];
      const { results } = await overlap(body, undefined, second.signal, third.signal);
      await until(() => runs.length === 1);
      second.abort('gone');
      expect(await results[1]).toBe('rejected: gone');
      runs[0].resolve('row');
      expect([await results[0], await results[2], runs.length]).toEqual(['row', 'row', 1]);
      expect(getEventListeners(third.signal, 'abort')).toEqual([]);
    });

    test('what a body returns after an abort is neither shared nor kept', async () => {
      const first = new AbortController();
      const body = async (signal) => (await wait(1), signal?.aborted ? 'half' : 'whole');
      const { a, results } = await overlap(body, first.signal, undefined);
      first.abort();
      expect([...(await Promise.all(results)), await a.m(1, {})]).toEqual(['half', 'whole', 'whole']);
    });
  });

  test.each([
    ['an iterator', () => ['row'].values(), (rows) => [...rows].join()],
    ['a stream', () => Readable.from(['row']), async (rows) => (await rows.toArray()).join()],
    ['a web stream', () => new Blob(['row']).stream(), (rows) => new Response(rows).text()],
    ['a Response', () => new Response('row'), (response) => response.text()],
    [
      'a stream in a field',
      () => ({ Body: Readable.from(['row']) }),
      async ({ Body }) => (await Body.toArray()).join(),
    ],
  ])('%s is neither shared nor kept', async (_, open, read) => {
    const a = define('@cache async m() { return open() }', { open });
    const results = [...(await Promise.all([a.m(), a.m(), a.m()])), await a.m()];
    expect(await Promise.all(results.map(read))).toEqual(['row', 'row', 'row', 'row']);
    expectWarnings(/A\.m: it returns an iterator, a stream, a cursor or a Response/);
  });

  test('a member with Evict reads what it has written, and a failed one leaves nothing of it behind', async () => {
    const a = define(`
      rows = ['old', 'other'];
      reads = 0;
      @cache async get(id) { this.reads++; return this.rows[id] }
      @Evicts async save(id, row, fails) {
        const before = this.rows[id];
        this.rows[id] = row;
        const seen = [await this.get(id), await this.get(1)];
        if (fails) { this.rows[id] = before; throw seen }
        return seen;
      }`);
    await Promise.all([a.get(0), a.get(1)]);
    expect([await a.save(0, 'new'), a.reads]).toEqual([['new', 'other'], 3]);
    await expect(a.save(0, 'undone', true)).rejects.toEqual(['undone', 'other']);
    expect([await a.get(0), await a.get(0), a.reads]).toEqual(['new', 'new', 5]);
  });

  test('a write that is refused hides nothing afterwards', async () => {
    const a = define('n = 0; @cache async get(id) { return ++this.n } @Evicts @Stop async save(id) {}', { Stop });
    expect([await a.get(1), await a.save(1), await a.get(1)]).toEqual([1, undefined, 1]);
  });

  test('a write that ends in a thrown 3xx Response has succeeded', async () => {
    const moved = Response.redirect('http://localhost/done', 303);
    const a = define('n = 0; @cache async get() { return ++this.n } @Evicts async save() { throw moved }', { moved });
    expect([await a.get(), await a.save().catch((thrown) => thrown), await a.get()]).toEqual([1, moved, 2]);
  });

  test('a body that calls itself with the same key before its first await runs as it would uncached', async () => {
    const members = '@cache async m(id, depth) { return depth ? await this.m(id, depth - 1) : "bottom" }';
    const a = define(members, {}, { key: ({ id }) => id });
    expect(await a.m(1, 3)).toBe('bottom');
  });

  test('a query is not run until it is awaited', async () => {
    const query = new Query(() => 'row');
    const body = jest.fn(() => query);
    const result = define('@cache m(): Promise<string> { return body() }', { body }).m();
    await until(() => body.mock.calls.length);
    await wait(5);
    expect([query.runs, await result, query.runs]).toEqual([0, 'row', 1]);
    expectWarnings(/A\.m: it returns a thenable/);
  });
});

test("a timeout outside the cache is its own caller's", async () => {
  const { runs, body } = controlled();
  const timers = [];
  const execute = (run) => run(timers[timers.push(new AbortController()) - 1]);
  const X = nest([Policy({ execute }), Memoize({ key: () => 1 })]);
  const a = instance(X, 'async m(signal) { return body(signal) }', { body });
  const results = Promise.allSettled([a.m(), a.m()]);
  timers[0].abort('late');
  await until(() => runs.length === 2);
  runs[1].resolve('row');
  expect(await results).toMatchObject([{ reason: 'late' }, { value: 'row' }]);
});

describe('a member that is not async', () => {
  test('gives overlapping callers the very same promise', () => {
    const a = instance(Memoize(), 'm() { return new Promise(() => {}) }');
    expect(a.m()).toBe(a.m());
  });

  test.each([
    ['is declared to give one', 'm(): Promise<Response>', 0],
    ['has given one', 'm()', 1],
  ])('gives each a Response of its own if it %s', async (_, head, earlierCalls) => {
    const a = instance(Memoize(), `${head} { return Promise.resolve(new Response('row')) }`);
    if (earlierCalls) await a.m();
    expect(await Promise.all([a.m(), a.m()].map(async (each) => (await each).text()))).toEqual(['row', 'row']);
    expectWarnings(/can be read only once/);
  });

  test('does not keep an iterator, and keeps a stream that is only written to', () => {
    const members = 'rows() { return [1].values() } sink() { return new Writable() }';
    const a = instance(Memoize(), members, { Writable });
    expect([[...a.rows()], [...a.rows()], a.sink() === a.sink()]).toEqual([[1], [1], true]);
    expectWarnings(/A\.rows: .*can be read only once/);
  });
});

test("a running write hides no other instance's entries", async () => {
  const cache = Memoize();
  const source = 'return class { n = 0; @cache get(id) { return ++this.n } @Evicts async save(id) { await null } }';
  const A = run(source, { cache, Evicts: Evict(cache) });
  const [a, b] = [new A(), new A()];
  const before = [a.get(1), b.get(1)];
  const saving = a.save(1);
  expect([...before, a.get(1), a.get(1), b.get(1)]).toEqual([1, 1, 2, 3, 1]);
  await saving;
});

test('an lru-cache is told the ttl in its own way', () => {
  const store = new LRUCache({ max: 9 });
  instance(Memoize({ store, ttl: 3_600_000 }), 'm() {}').m();
  const [remaining] = [...store.keys()].map((key) => store.getRemainingTTL(key));
  expect(remaining).toBeGreaterThan(0);
  expect(remaining).toBeLessThanOrEqual(3_600_000);
});

test.each([
  [() => wrap({ m: () => 1 }, { aspects: [Memoize({ store: new Keyv() })] }).m(), /function of your own/],
  [() => instance(Memoize({ store: new Keyv() }), 'get m() { return 1 }').m, /Use an async method in its place/],
])('a member that cannot be made async is given another cure: %#', (read, cure) => {
  expect(read()).toBe(1);
  expectWarnings(cure);
});
