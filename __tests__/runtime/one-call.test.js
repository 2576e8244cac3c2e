const { defineAspect } = require('babel-plugin-aspects/runtime');
const { createSpy, logging, Stop, Swallow, throwing, thrownBy } = require('../support/aspects');
const { inEachMode, MODERN } = require('../support/compile');

inEachMode((run) => {
  let log;
  beforeEach(() => void (log = []));
  const aspect = (name, hooks) => logging(log, name, hooks);

  /** A method that logs, then does what `body` does, under these aspects from top to bottom. */
  function method(aspects, body = () => 'result') {
    const decorators = aspects.map((_, index) => `@(aspects[${index}])`).join(' ');
    const instance = run(`class A { ${decorators} m(x): string { log.push('body'); return body(x) } } return new A()`, {
      aspects,
      log,
      body,
    });
    return (x) => instance.m(x);
  }

  describe('order', () => {
    test('is ascending for every kind of hook, exit hooks included', () => {
      const m = method(
        [aspect('late', { order: 10 }), aspect('early', { order: -1 }), aspect('usual')],
        throwing('no'),
      );
      expect(thrownBy(m)).toBe('no');
      const each = (word) => ['early', 'usual', 'late'].map((name) => `${word} ${name}`);
      expect(log).toEqual([...each('entry'), 'body', ...each('error'), ...each('exit')]);
    });

    test('breaks ties by the class first, then from top to bottom', () => {
      const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => aspect(name));
      run('@a @b() class A { @c @d m() {} } new A().m()', { a, b, c, d });
      expect(log).toEqual(['entry a', 'entry b', 'entry c', 'entry d', 'exit a', 'exit b', 'exit c', 'exit d']);
    });

    test('runs an aspect once however often it reaches a member', () => {
      run('@a class A { @a @a() m() {} } new A().m()', { a: aspect('a') });
      expect(log).toEqual(['entry a', 'exit a']);
    });

    test.each([1, 2, 3, 4, 5, 9])('holds for %i aspects', (count) => {
      const names = Array.from({ length: count }, (_, index) => index);
      expect(method(names.map((name) => aspect(String(name))))()).toBe('result');
      expect(log).toEqual([...names.map((name) => `entry ${name}`), 'body', ...names.map((name) => `exit ${name}`)]);
    });
  });

  describe('entry hooks', () => {
    test('stop the call with false, and only aspects that let it on get to exit', () => {
      const exitOnly = defineAspect({ order: -1, onExit: () => void log.push('exit only') });
      expect(method([aspect('a'), aspect('guard', { onEntry: () => false }), aspect('c'), exitOnly])()).toBe('');
      expect(log).toEqual(['entry a', 'entry guard', 'exit a']);
    });

    test.each([0, '', null, undefined, NaN, true, {}])('let the call on with %p', (verdict) => {
      expect(method([defineAspect({ onEntry: () => verdict })])()).toBe('result');
    });

    test.each(['other', undefined])('give the caller an assigned %p when they stop', (value) => {
      const Answer = defineAspect({ onEntry: (call) => void (call.returnValue = value) });
      expect(method([Answer, Stop])()).toBe(value);
      expect(method([Answer])()).toBe('result');
    });

    test('show exit hooks the default that the caller gets', () => {
      const { Spy, seen } = createSpy();
      method([Spy, Stop])();
      expect(seen.exits).toEqual(['']);
    });

    test('refuse by throwing, which no error hook can hide', () => {
      const refusal = new Error('refused');
      const { Spy, seen } = createSpy();
      expect(thrownBy(method([Swallow, Spy, aspect('guard', { onEntry: throwing(refusal) }), aspect('c')]))).toBe(
        refusal,
      );
      expect(log).toEqual(['entry guard']);
      expect(seen).toMatchObject({ errors: [], exits: [{ error: refusal }] });
    });
  });

  describe('error hooks', () => {
    const failure = new Error('failure');

    test('rethrow the same object', () => {
      expect(thrownBy(method([aspect('a')], throwing(failure)))).toBe(failure);
    });

    test('swallow when all vote to, and the call returns as a stop does', () => {
      let seen;
      const Exit = defineAspect({
        onExit: ({ failed, error, returnValue }) => void (seen = { failed, error, returnValue }),
      });
      expect(method([Swallow, Exit], throwing(failure))()).toBe('');
      expect(seen).toEqual({ failed: false, error: failure, returnValue: '' });
      const Fallback = defineAspect({ onError: (call) => ((call.returnValue = 'fallback'), false) });
      expect(method([Swallow, Fallback], throwing(failure))()).toBe('fallback');
    });

    test('all run, and one rethrow wins', () => {
      const swallows = { onError: () => false };
      expect(thrownBy(method([aspect('a', swallows), aspect('b'), aspect('c', swallows)], throwing(failure)))).toBe(
        failure,
      );
      expect(log.filter((line) => line.startsWith('error'))).toEqual(['error a', 'error b', 'error c']);
    });

    test.each([
      ['assigning', (call) => void (call.error = 'replaced')],
      ['throwing', throwing('replaced')],
    ])('replace the error by %s', (_, onError) => {
      const seen = [];
      const Later = defineAspect({ onError: ({ error, failed }) => (seen.push(error, failed), false) });
      expect(thrownBy(method([defineAspect({ onError }), Later], throwing(failure)))).toBe('replaced');
      expect(seen).toEqual(['replaced', true]);
    });

    test('take a thrown undefined for an error', () => {
      const { Spy, seen } = createSpy();
      expect(thrownBy(method([Spy], throwing(undefined)))).toBeUndefined();
      expect(seen.errors).toHaveLength(1);
      expect(seen.exits).toStrictEqual([{ error: undefined }]);
    });
  });

  describe('exit hooks', () => {
    test.each(['other', undefined])('replace the result with %p', (value) => {
      const { Spy, seen } = createSpy();
      expect(method([defineAspect({ onExit: (call) => void (call.returnValue = value) }), Spy])()).toBe(value);
      expect(seen.exits).toStrictEqual([value]);
    });

    test('do not replace the result by returning, nor an error by assigning', () => {
      expect(method([defineAspect({ onExit: () => false })])()).toBe('result');
      expect(thrownBy(method([defineAspect({ onExit: (call) => void (call.returnValue = 1) })], throwing('no')))).toBe(
        'no',
      );
    });

    test.each([
      ['success', undefined],
      ['failure', throwing('body')],
    ])('all run after %s, and the first to throw wins', (_, body) => {
      const { Spy, seen } = createSpy();
      const m = method(
        [aspect('a', { onExit: throwing('first') }), aspect('b', { onExit: throwing('second') }), Spy],
        body,
      );
      expect(thrownBy(m)).toBe('first');
      expect(log.slice(-2)).toEqual(['exit a', 'exit b']);
      expect(seen.exits).toEqual([{ error: 'first' }]);
    });
  });

  describe('the call', () => {
    test('is one object for all hooks, with state of its own', () => {
      const calls = [];
      const Count = defineAspect({
        onEntry: (call) => void calls.push(call, { ...call.state }, (call.state.id = call.parameters.x)),
        onExit: (call) => void calls.push(call, { ...call.state }),
      });
      const m = method([Count]);
      m(1);
      m(2);
      expect(calls[0]).toBe(calls[3]);
      expect(calls[0]).not.toBe(calls[5]);
      expect([calls[1], calls[4], calls[6], calls[9]]).toEqual([{}, { id: 1 }, {}, { id: 2 }]);
    });

    test('gives hooks the aspect as this', () => {
      const definition = {
        count: 0,
        onEntry() {
          this.count++;
        },
        around(_, proceed) {
          this.count++;
          return proceed();
        },
        onError() {
          this.count++;
          return false;
        },
        onExit() {
          this.count++;
        },
      };
      method([defineAspect(definition)], throwing('no'))();
      expect(definition.count).toBe(4);
    });

    test('has a frozen member that describes the source', () => {
      const { Spy, seen } = createSpy();
      const bank = run(
        'class Bank { @Spy async send<T>(to: T, { amount }, ...notes): Promise< T[] > {} } return new Bank()',
        { Spy },
      );
      bank.send('a', {});
      bank.send('b', {});
      const [{ member, target }, second] = seen.calls;
      expect(member).toEqual({
        name: 'send',
        className: 'Bank',
        kind: 'method',
        static: false,
        private: false,
        async: true,
        generator: false,
        parameterNames: ['to', 'amount', 'notes'],
        typeParameters: ['T'],
        returnType: 'Promise< T[] >',
      });
      expect(member.restParameter).toBe('notes');
      expect([member, member.parameterNames, member.typeParameters].every(Object.isFrozen)).toBe(true);
      expect(second.member).toBe(member);
      expect(target).toBe(bank);
    });
  });

  describe('duration', () => {
    afterEach(() => {
      jest.useRealTimers();
      jest.restoreAllMocks();
    });

    test('spans the call, whether it returns, throws or is stopped', () => {
      const durations = [];
      const Time = defineAspect({
        onEntry: () => void jest.advanceTimersByTime(1),
        onExit: ({ duration }) => void durations.push(duration),
      });
      const [returns, throws, stops] = [
        method([Time], () => jest.advanceTimersByTime(20)),
        method([Time, Swallow], () => (jest.advanceTimersByTime(30), throwing('no')())),
        method([Time, Stop]),
      ];
      jest.useFakeTimers();
      [returns, throws, stops].forEach((m) => m());
      expect(durations).toEqual([21, 31, 1]);
    });

    test('reads the clock only for a timed onExit', () => {
      const untimed = method([
        defineAspect({ timed: false, onExit() {} }),
        defineAspect({ onEntry() {}, onError() {} }),
      ]);
      const timed = method([defineAspect({ onExit() {} })]);
      const now = jest.spyOn(performance, 'now');
      untimed();
      expect(now).toHaveBeenCalledTimes(0);
      timed();
      expect(now).toHaveBeenCalledTimes(2);
    });

    test('falls back to Date.now where there is no performance', () => {
      const { Spy, seen } = createSpy();
      const m = method([Spy]);
      const original = Object.getOwnPropertyDescriptor(globalThis, 'performance');
      jest.spyOn(Date, 'now').mockReturnValueOnce(100).mockReturnValueOnce(107);
      Object.defineProperty(globalThis, 'performance', { value: undefined, configurable: true });
      try {
        m();
      } finally {
        Object.defineProperty(globalThis, 'performance', original);
      }
      expect(seen.calls[0].duration).toBe(7);
    });
  });

  test('a stack overflow reaches the caller, and no exit hook takes it for a success', () => {
    let successes = 0;
    const Count = defineAspect({ timed: false, onExit: ({ failed }) => void (successes += failed ? 0 : 1) });
    const instance = run('class A { @Count m() { return this.m() + 1 } } return new A()', { Count });
    expect(() => instance.m()).toThrow('Maximum call stack');
    expect(successes).toBe(0);
  });
}, MODERN);
