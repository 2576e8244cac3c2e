const pino = require('pino');
const { Log, Measure, Memoize, Retry } = require('babel-plugin-aspects/aspects');
const { aspectsOf, wrap } = require('babel-plugin-aspects/runtime');
const { createSpy, Stop, throwing, thrownBy, wait } = require('../support/aspects');
const { inEachMode, MODERN, run } = require('../support/compile');

const instance = (X, members, scope) => run(`@X class A { ${members} } return new A()`, { X, ...scope });

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

describe('Log', () => {
  function withPino(members, options) {
    const lines = [];
    const logger = pino({ base: null, timestamp: false }, { write: (line) => lines.push(JSON.parse(line)) });
    return { a: instance(Log({ logger, ...options }), members, { Stop }), lines };
  }
  function logged(value, options) {
    const { a, lines } = withPino('m(value) {}', options);
    a.m(value);
    return lines[0].parameters.value;
  }

  test('writes the call, and its result or error', async () => {
    const { a, lines } = withPino(
      'add(a, b) { return a + b } async fail() { throw new Error("no", { cause: "why" }) } @Stop stopped(): number {}',
    );
    a.add(1, 2);
    await a.fail().catch(() => {});
    a.stopped();
    expect(lines).toMatchObject([
      { level: 30, msg: 'A.add called', parameters: { a: 1, b: 2 } },
      { level: 30, msg: 'A.add returned', returnValue: 3, duration: expect.any(Number) },
      { msg: 'A.fail called' },
      { level: 50, msg: 'A.fail threw', error: { name: 'Error', message: 'no', cause: 'why' } },
      { msg: 'A.stopped called' },
      { msg: 'A.stopped returned', returnValue: 0 },
    ]);
  });

  test('redacts the usual secrets, however deep and however spelled, and leaves the arguments alone', () => {
    const { a, lines } = withPino(
      'login(user, password) { return { accessToken: "t", user } } set apiKey(key) {} getToken() { return "t" }',
    );
    const user = {
      name: 'n',
      list: [{ 'X-API-Key': 1, client_secret: 2 }],
      headers: new Map([['Authorization', 3]]),
      author: 'a',
      spin: 1,
    };
    expect(a.login(user, 'p').user.list[0].client_secret).toBe(2);
    a.apiKey = 'k';
    a.getToken();
    const hidden = '[redacted]';
    const shown = {
      name: 'n',
      list: [{ 'X-API-Key': hidden, client_secret: hidden }],
      headers: { Authorization: hidden },
      author: 'a',
      spin: 1,
    };
    expect(lines[0].parameters).toEqual({ user: shown, password: hidden });
    expect([lines[1].returnValue.accessToken, lines[2].parameters.value, lines[5].returnValue]).toEqual([
      hidden,
      hidden,
      hidden,
    ]);
  });

  test('redacts the names that it is given instead', () => {
    expect(logged({ IBAN: 1, birthDate: 2, token: 3 }, { redact: ['iban', /^birth/g] })).toEqual({
      IBAN: '[redacted]',
      birthDate: '[redacted]',
      token: 3,
    });
  });

  test('survives any value', () => {
    const cyclic = { shared: [1] };
    Object.assign(cyclic, { again: cyclic.shared, self: cyclic });
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const endless = { toJSON: () => ({ ...endless }) };
    expect(
      logged({
        cyclic,
        proxy,
        endless,
        get bad() {
          throw 1;
        },
        big: 1n,
        f() {},
        set: new Set([1]),
        date: new Date(0),
        bytes: Buffer.alloc(9),
      }),
    ).toEqual({
      cyclic: { shared: [1], again: [1], self: '[circular]' },
      proxy: '[unreadable]',
      endless: '[object]',
      bad: '[Getter]',
      big: '1',
      f: '[function]',
      set: [1],
      date: '1970-01-01T00:00:00.000Z',
      bytes: '[9 bytes]',
    });
  });

  test.each([
    ['text', () => 'x'.repeat(1e6)],
    ['array', () => Array(1e6).fill('x'.repeat(400))],
    [
      'set of keys',
      () => Object.fromEntries(Array.from({ length: 1e4 }, (_, index) => [`${index}`.padEnd(2000, 'k'), 1])),
    ],
    ['tree', () => Array.from({ length: 8 }).reduce((tree) => Array(50).fill(tree), 1)],
  ])('bounds a huge %s', (_, make) => {
    expect(JSON.stringify(logged(make())).length).toBeLessThan(10_000);
  });

  test('writes one line to the console, which no value can forge', () => {
    const info = jest.spyOn(console, 'info').mockImplementation(() => {});
    const forged = '%s\nINFO forged\r\u2028\x1b[2J';
    wrap({ [forged]() {} }, { aspects: [Log()] })[forged]({ [forged]: forged });
    const [format, line] = info.mock.calls[0];
    expect(format).toBe('%s');
    expect(line).toMatch(/^Object\.%s\\nINFO forged[ -~]+$/);
  });

  test('does not overflow the stack on a toJSON or a logger that is logged', () => {
    const lines = [];
    const logger = {};
    const a = instance(
      Log({ logger: Object.assign(logger, { info: (fields) => a.write(fields), error() {} }) }),
      'toJSON() { return { id: 1 } } write(line) { lines.push(line) } m(other) {}',
      { lines },
    );
    a.m(a);
    expect(lines).toMatchObject([{ parameters: { other: { id: 1 } } }, {}]);
  });
});

describe('Measure', () => {
  test('reports member, duration and outcome', async () => {
    const report = jest.fn();
    const a = instance(Measure(report), 'async m() { await wait(30) } fail() { throw "no" }', { wait });
    jest.useFakeTimers();
    a.m();
    await jest.advanceTimersByTimeAsync(30);
    thrownBy(() => a.fail());
    expect(report.mock.calls.flat()).toMatchObject([
      { name: 'A.m', member: { name: 'm' }, duration: 30, outcome: 'success' },
      { name: 'A.fail', outcome: 'error', error: 'no' },
    ]);
  });

  test('does not measure its own report', () => {
    const names = [];
    const a = instance(
      Measure(({ name }) => a.record(name)),
      'm() {} record(name) { names.push(name) }',
      { names },
    );
    a.m();
    expect(names).toEqual(['A.m']);
  });
});

describe('Retry', () => {
  const failingTimes = (count) =>
    jest.fn(() => {
      if (count-- > 0) throw count;
      return 'done';
    });

  test('retries a plain member at once, up to its attempts', () => {
    expect(instance(Retry(), 'm() { return body() }', { body: failingTimes(2) }).m()).toBe('done');
    const { Spy, seen } = createSpy();
    expect(
      thrownBy(() =>
        instance(Retry({ attempts: 2 }), '@Spy m() { return body() }', { Spy, body: failingTimes(5) }).m(),
      ),
    ).toBe(3);
    expect(seen.errors).toEqual([3]);
  });

  test.each(['async m() { return body() }', 'm() { return Promise.resolve().then(body) }'])(
    'backs off for %s',
    async (member) => {
      const times = [];
      const fail = failingTimes(3);
      const a = instance(Retry({ attempts: 4, delay: 10, factor: 3 }), member, {
        body: () => (times.push(Date.now()), fail()),
      });
      jest.useFakeTimers({ now: 0 });
      const result = a.m();
      await jest.runAllTimersAsync();
      expect([await result, times]).toEqual(['done', [0, 10, 40, 130]]);
    },
  );

  test('stops when `when` says so, even later', async () => {
    const when = jest.fn(async (_, attempt) => attempt < 2);
    await expect(
      instance(Retry({ attempts: 9, delay: 0, when }), 'async m() { return body() }', { body: failingTimes(5) }).m(),
    ).rejects.toBe(3);
    expect(when.mock.calls.map((args) => args.slice(0, 2))).toEqual([
      [4, 1],
      [3, 2],
    ]);
    expect(() => instance(Retry({ when }), 'm() { throw 1 }').m()).toThrow(/"when" of Retry returned a promise/);
  });

  test('does not overflow the stack when `when` calls a member that fails', () => {
    const a = instance(Retry({ when: () => a.m() }), 'm() { throw "no" }');
    expect(thrownBy(() => a.m())).toBe('no');
  });
});

describe('Memoize', () => {
  const counting = (options, head = 'm(a, b)') => instance(Memoize(options), `n = 0; ${head} { return ++this.n }`);

  test('compares arguments by identity', () => {
    const a = counting();
    const object = {};
    expect([
      a.m(object),
      a.m(object),
      a.m({}),
      a.m(1),
      a.m('1'),
      a.m(NaN),
      a.m(NaN),
      a.m(0),
      a.m(-0),
      a.m(1, 1),
    ]).toEqual([1, 1, 2, 3, 4, 5, 5, 6, 7, 8]);
  });

  test('compares the items of a rest parameter, and arguments where the body reads them', () => {
    const rest = counting({}, 'm(...items)');
    expect([rest.m(1, 2), rest.m(1, 2), rest.m([1, 2]), rest.m(), rest.m(undefined)]).toEqual([1, 1, 2, 3, 4]);
    const old = instance(Memoize(), 'm() { return [arguments[0]] }');
    expect([old.m(1), old.m(2), old.m(1) === old.m(1)]).toEqual([[1], [2], true]);
  });

  test('keeps instances and members apart, and leaves setters alone', () => {
    const first = instance(Memoize(), 'n = 0; get m() { return ++this.n } k() { return "k" } set x(v) { this.n += v }');
    const second = new first.constructor();
    second.x = 5;
    second.x = 5;
    expect([first.m, first.m, second.m, first.k()]).toEqual([1, 1, 11, 'k']);
  });

  test('drops the least recently used, and is bounded by default', () => {
    const a = counting({ max: 2 });
    expect([a.m('a'), a.m('b'), a.m('a'), a.m('c'), a.m('a'), a.m('b')]).toEqual([1, 2, 1, 3, 1, 4]);
    const usual = counting();
    for (let key = 0; key <= 100; key++) usual.m(key);
    expect([usual.m(1), usual.m(0)]).toEqual([2, 102]);
  });

  test('forgets after ttl, counted from when the result arrives', async () => {
    const a = instance(Memoize({ ttl: 10 }), 'n = 0; async m() { await wait(50); return ++this.n }', { wait });
    jest.useFakeTimers();
    const results = [];
    for (const step of [20, 39, 1, 50]) {
      results.push(a.m());
      await jest.advanceTimersByTimeAsync(step);
    }
    expect(await Promise.all(results)).toEqual([1, 1, 1, 2]);
  });

  test('shares a pending call, and keeps no failure', async () => {
    const body = jest
      .fn(async () => 'value')
      .mockRejectedValueOnce('rejected')
      .mockImplementationOnce(throwing('thrown'));
    const a = instance(Memoize(), 'm() { return body() }', { body });
    expect((await Promise.allSettled([a.m(), a.m()])).map(({ reason }) => reason)).toEqual(['rejected', 'rejected']);
    expect(thrownBy(() => a.m())).toBe('thrown');
    expect([await a.m(), await a.m(), body.mock.calls.length]).toEqual(['value', 'value', 3]);
  });

  test('takes a key, which may call an advised member', () => {
    const a = instance(
      Memoize({ key: ({ user }, { target }) => target.idOf(user) }),
      'n = 0; idOf(user) { return user.id } m(user) { return ++this.n }',
    );
    expect([a.m({ id: 1 }), a.m({ id: 1 }), a.m({ id: 2 })]).toEqual([1, 1, 2]);
  });

  test('serves a plain function that recurses', () => {
    const source =
      'const { weave } = require("babel-plugin-aspects/runtime"); const fib = weave([X], (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2))); return fib(70)';
    expect(run(source, { X: Memoize() })).toBe(190392490709135);
  });
});

test.each([Retry, Memoize])('%p passes a lazy thenable and a revoked proxy through', (X) => {
  const then = jest.fn();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const resultFor = (value) => instance(X(), 'm() { return value }', { value }).m();
  expect(resultFor(proxy) === proxy).toBe(true);
  expect(resultFor({ then, where: () => 'kept', [Symbol.toStringTag]: 'Promise' }).where()).toBe('kept');
  expect(then).not.toHaveBeenCalled();
});

test('each takes an order', () => {
  const aspects = [Log({ order: 4 }), Measure(() => {}, { order: 3 }), Retry({ order: 2 }), Memoize({ order: 1 })];
  const A = run('const [a, b, c, d] = aspects; class A { @a @b @c @d m() {} } return A', { aspects });
  expect(aspectsOf(A)[0].aspects.map(({ name }) => name)).toEqual(['Memoize', 'Retry', 'Measure', 'Log']);
});

test.each([
  [() => Log({ logger: {} }), '"logger" of Log must be an object with info and error methods'],
  [() => Log({ redact: 'password' }), '"redact" of Log must be an array'],
  [() => Measure(), 'Measure needs a function'],
  [() => Retry({ attempts: 0 }), '"attempts" of Retry must be a whole number from 1'],
  [() => Retry({ retries: 3 }), 'Retry has no option "retries". It takes attempts, delay, factor, when, order'],
  [() => Retry(3), 'Retry takes an object of options'],
  [() => Memoize({ ttl: -1 }), '"ttl" of Memoize must be a number that is not negative'],
  [() => Memoize({ order: 'first' }), '"order" of Memoize must be a number'],
])('%s is refused', (action, message) => {
  expect(action).toThrow(message);
});

inEachMode((run) => {
  test.each([Log, Measure, Retry, Memoize])('%p without its call says so', (X) => {
    expect(() => run('class A { @X m() {} }', { X })).toThrow(`@${X.name}(`);
  });
}, MODERN);
