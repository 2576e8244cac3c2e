'use strict';

const { EventEmitter } = require('node:events');
const { inspect } = require('node:util');
const { defineAspect, wrap, wrapLazy, wrapMany } = require('babel-plugin-aspects/runtime');
const { createSpy, Stop, Swallow, Through, thrownBy, wait } = require('../support/aspects');

class Base {
  inherited() {
    return 'inherited';
  }
}
class Counter extends Base {
  #count = 0;
  label = 'counter';
  add(by) {
    return (this.#count += by);
  }
  get count() {
    return this.#count;
  }
  set count(value) {
    this.#count = value;
  }
  async later(value) {
    await wait();
    return value;
  }
  fail() {
    throw 'failure';
  }
  self() {
    return this;
  }
}

function watch(object, options) {
  const { Spy, seen } = createSpy();
  const calls = () => seen.calls.map(({ member }) => `${member.kind} ${String(member.name)}`);
  return { w: wrap(object, { aspects: [Spy], ...options }), seen, calls };
}
const assigning = (values) => defineAspect({ onEntry: ({ parameters }) => void Object.assign(parameters, values) });

describe('what is advised', () => {
  test('methods, accessors and data properties, inherited ones too', () => {
    const counter = new Counter();
    const { w, seen, calls } = watch(counter);
    w.count = 1;
    w.label = 'new';
    expect([w.add(2), w.count, w.label, w.inherited()]).toEqual([3, 3, 'new', 'inherited']);
    expect(calls()).toEqual([
      'setter count',
      'setter label',
      'method add',
      'getter count',
      'getter label',
      'method inherited',
    ]);
    expect(seen.entries.slice(0, 3)).toEqual([{ value: 1 }, { value: 'new' }, { arg0: 2 }]);
    expect([seen.calls[0].member.className, seen.calls[0].target === counter]).toEqual(['Counter', true]);
  });

  test('indexed access', () => {
    const list = [1];
    const { w, calls } = watch(list);
    w[1] = w[0] + 1;
    w.push(3);
    expect([calls(), list, Array.isArray(w)]).toEqual([['getter 0', 'setter 1', 'method push'], [1, 2, 3], true]);
    expect([[...w], JSON.stringify(w), Object.keys(w)]).toEqual([[1, 2, 3], '[1,2,3]', ['0', '1', '2']]);
  });

  test('not reading a method, a missing property, or what Object.prototype provides', () => {
    const { w, calls } = watch(new Counter());
    // eslint-disable-next-line no-prototype-builtins
    expect([typeof w.add, w.missing, w.toString(), w.hasOwnProperty('label'), w.constructor]).toEqual([
      'function',
      undefined,
      '[object Object]',
      true,
      Counter,
    ]);
    expect(calls()).toEqual([]);
  });

  test("an object's own toString, and an object with no prototype", () => {
    const { w, calls } = watch(Object.assign(Object.create(null), { toString: () => 'own' }));
    expect([w.toString(), calls()]).toEqual(['own', ['method toString']]);
  });

  test('only the contract, while the rest still works', () => {
    const { w, calls } = watch(new Counter(), { contract: ['count'] });
    w.add(1);
    w.label = 'x';
    expect([w.count, calls()]).toEqual([1, ['getter count']]);
  });

  test('not the original', () => {
    const counter = new Counter();
    const before = Object.getOwnPropertyDescriptors(counter);
    const { w, calls } = watch(counter, { aspects: [Stop] });
    w.add(1);
    w.label = 'stopped';
    expect([counter.add(1), calls(), Object.getOwnPropertyDescriptors(counter)]).toEqual([1, [], before]);
  });

  test('a chained call, and a detached one', () => {
    const { w, calls } = watch(new Counter());
    const { add } = w.self();
    expect([add(1), calls()]).toEqual([1, ['method self', 'method add']]);
  });

  test('a method that is replaced later, and one that a spy puts back', () => {
    const counter = new Counter();
    const { w, seen } = watch(counter);
    const { add } = w;
    counter.add = () => 'replaced';
    w.add();
    w.add = add;
    w.add(1);
    expect(seen.exits).toEqual(['replaced', undefined, 1]);
  });

  test('a function, and its properties', () => {
    function client(url) {
      return url;
    }
    client.get = () => 'got';
    const { w, calls } = watch(client);
    expect([w('a'), w.call(null, 'b'), w.get()]).toEqual(['a', 'b', 'got']);
    expect(calls()).toEqual(['function client', 'function client', 'method get']);
  });

  test('members that a proxy makes up', () => {
    const { w, calls } = watch(new Proxy({}, { get: (_, key) => () => key }), { contract: ['find'] });
    expect([w.find(), calls()]).toEqual(['find', ['method find']]);
  });

  test('a method that a proxy describes without its value, or under any name', () => {
    const describing = (isDescribed) =>
      new Proxy(
        {},
        {
          get: (_, key) => (key === 'remove' ? () => 'removed' : undefined),
          getOwnPropertyDescriptor: (_, key) => (isDescribed(key) ? { configurable: true, writable: true } : undefined),
        },
      );
    for (const client of [describing((key) => key === 'remove'), describing(() => true)]) {
      const { w, calls } = watch(client);
      expect([w.remove(), calls()]).toEqual(['removed', ['method remove']]);
    }
  });

  test('a method that a getter gives, after the read', () => {
    const remove = () => 'removed';
    const { w, calls } = watch(Object.defineProperty({}, 'remove', { get: () => remove }));
    expect([w.remove(), calls(), w.remove === w.remove]).toEqual(['removed', ['getter remove', 'method remove'], true]);
  });

  test('calls alone, with properties: false', () => {
    const counter = Object.defineProperty(new Counter(), 'reset', { get: () => () => 0 });
    const { w, calls } = watch(counter, { properties: false });
    w.count = 1;
    w.label = 'new';
    expect([w.add(2), w.count, w.label, w.reset(), calls()]).toEqual([3, 3, 'new', 0, ['method add', 'method reset']]);
  });

  test('under the name that it is given, which is no part of a path in the options', () => {
    const client = { ping() {}, users: { list() {}, add() {} } };
    const { w, seen } = watch(client, { name: 'api', deep: true, contract: ['ping', 'users.list'] });
    [w.ping(), w.users.list(), w.users.add()];
    expect(seen.calls.map(({ member }) => `${member.className} ${member.name}`)).toEqual([
      'api ping',
      'api.users list',
    ]);
  });

  test('through two layers, once each', () => {
    const inner = watch(new Counter());
    const outer = watch(inner.w);
    outer.w.add(outer.w.label.length);
    expect([inner.calls(), outer.calls()]).toEqual([
      ['getter label', 'method add'],
      ['getter label', 'method add'],
    ]);
  });
});

describe('parameters', () => {
  const echo = { m: (...args) => args };
  const call = (parameterNames, values, ...args) =>
    wrap(echo, { aspects: [assigning(values)], parameterNames }).m(...args);

  test('have the given names, then numbers', () => {
    const { w, seen } = watch(echo, { parameterNames: { m: ['a', '__proto__'] } });
    w.m(1, 2, 3);
    w.m();
    expect(seen.calls.map(({ parameters }) => Object.entries(parameters))).toEqual([
      [
        ['a', 1],
        ['__proto__', 2],
        ['arg2', 3],
      ],
      [
        ['a', undefined],
        ['__proto__', undefined],
      ],
    ]);
  });

  test('are written back, and their count is kept', () => {
    expect(call({ m: ['a', 'b'] }, { a: 'A' }, 1)).toStrictEqual(['A']);
    expect(call({ m: ['a', 'b'] }, { b: 'B' })).toStrictEqual([undefined, 'B']);
    expect(call({}, { arg1: 'added' }, 1)).toStrictEqual([1, 'added']);
    expect(call({}, {}, undefined, undefined)).toStrictEqual([undefined, undefined]);
    expect(call({ m: ['a', '...rest'] }, {}, 1, [2], 3)).toStrictEqual([1, [2], 3]);
    expect(call({ m: ['a', '...rest'] }, { rest: [] }, 1, 2)).toStrictEqual([1]);
  });
});

describe('hooks', () => {
  test('a stop gives undefined, or a promise of it', async () => {
    const w = wrap(new Counter(), { aspects: [Stop] });
    expect([w.add(1), w.count]).toEqual([undefined, undefined]);
    expect(w.later(1)).toBeInstanceOf(Promise);
    expect(await w.later(1)).toBeUndefined();
  });

  test('errors are seen and swallowed', () => {
    const { w, seen } = watch(new Counter());
    expect([thrownBy(() => w.fail()), seen.errors]).toEqual(['failure', ['failure']]);
    expect(wrap(new Counter(), { aspects: [Swallow] }).fail()).toBeUndefined();
  });

  test('an async method waits for a guard, and a plain one refuses it', async () => {
    const w = wrap(new Counter(), { aspects: [{ onEntry: async ({ parameters }) => parameters.arg0 > 0 }] });
    expect([await w.later(1), await w.later(-1)]).toEqual([1, undefined]);
    expect(() => w.add(1)).toThrow(/Counter\.add cannot wait/);
    expect(() => w.add(1)).toThrow(/for\. Call it from an async function of your own/);
  });

  test('around runs on methods and properties', async () => {
    const w = wrap(new Counter(), { aspects: [{ around: (_, proceed) => (proceed(), proceed()) }] });
    expect([w.add(2), w.count, await w.later(1)]).toEqual([4, 4, 1]);
  });

  test.each([
    function* () {
      return yield 1;
    },
    async function* () {
      return yield 1;
    },
  ])('a generator enters at its first next', async (g) => {
    const { w, seen } = watch({ g });
    const [finished, closed] = [w.g(), w.g()];
    expect(seen.entries).toEqual([]);
    await finished.next();
    await closed.next();
    expect([await finished.next(2), await closed.return(3)]).toEqual([
      { value: 2, done: true },
      { value: 3, done: true },
    ]);
    expect(seen.exits).toEqual([2, undefined]);
    expect(() => wrap({ g }, { aspects: [Through] })).toThrow(/generator Object\.g.*"contract"/);
  });
});

describe('the stand-in', () => {
  test('keeps instanceof, identity, names and its look', () => {
    const { w, seen } = watch(new Counter());
    expect([w instanceof Counter, w.add === w.add, w.add.name, w.add.length, 'add' in w]).toEqual([
      true,
      true,
      'add',
      1,
      true,
    ]);
    expect(inspect(w)).toBe("Counter { label: 'counter' }");
    w.add(1);
    w.add(1);
    expect(seen.calls[0].member).toBe(seen.calls[1].member);
    expect([delete w.label, Object.keys(w)]).toEqual([true, []]);
  });

  test('serves built-in objects', async () => {
    const { w: map, calls } = watch(new Map());
    expect([map.set('a', 1).get('a'), map.size, [...map]]).toEqual([1, 1, [['a', 1]]]);
    expect(calls()).toEqual(['method set', 'method get', 'getter size', 'method Symbol(Symbol.iterator)']);
    expect(watch(new Date(5)).w.getTime()).toBe(5);
    expect(watch(new Uint8Array([7])).w[0]).toBe(7);
    expect(await watch(Promise.resolve(1)).w).toBe(1);
    const listener = jest.fn();
    watch(new EventEmitter()).w.on('x', listener).emit('x', 1);
    expect(listener).toHaveBeenCalledWith(1);
  });

  test('lets a class that it holds be constructed', () => {
    const { w } = watch({ Counter });
    expect(new w.Counter()).toBeInstanceOf(Counter);
    expect(new (watch(Counter).w)().add(1)).toBe(1);
  });

  test('serves a frozen object, whose values an aspect may still replace', () => {
    const Hide = defineAspect({ onExit: (call) => void (call.returnValue = 'hidden') });
    const w = wrap(Object.freeze({ key: 'secret', m: () => 1 }), { aspects: [Hide] });
    expect([Object.isFrozen(w), JSON.stringify(w), w.key, w.m(), w.m === w.m]).toEqual([
      true,
      '{"key":"hidden"}',
      'hidden',
      'hidden',
      true,
    ]);
    expect(() => void (w.key = 1)).toThrow(/read only/);
    const list = watch(Object.freeze([1, 2])).w;
    expect([Object.isFrozen(list), list.length, list[1], list.map((n) => n * 2)]).toEqual([true, 2, 2, [2, 4]]);
  });

  test.each([
    [
      {
        a: 1,
        m() {
          return 2;
        },
        get g() {
          return 3;
        },
      },
    ],
    [[1]],
  ])('can be frozen, and freezes the original %p', (object) => {
    const { w } = watch(object);
    Object.freeze(w);
    expect([Object.isFrozen(object), Object.isFrozen(w), JSON.stringify(w)]).toEqual([
      true,
      true,
      JSON.stringify(object),
    ]);
  });

  test('follows a sealed object as it changes', () => {
    const object = Object.preventExtensions({ a: 1, b: 2 });
    const { w } = watch(object);
    expect(Object.isExtensible(w)).toBe(false);
    delete object.b;
    Object.seal(object).a = 5;
    expect([Object.isSealed(w), { ...w }, 'b' in w]).toEqual([true, { a: 5 }, false]);
  });

  test('can be spied on', () => {
    const { w } = watch(new Counter());
    const spy = jest.spyOn(w, 'add').mockReturnValue(9);
    expect(w.add(1)).toBe(9);
    spy.mockRestore();
    expect(w.add(1)).toBe(1);
  });
});

test('wrapLazy makes its object once, on first read, and tries again after a failure', () => {
  const factory = jest.fn(() => new Counter()).mockImplementationOnce(() => null);
  const lazy = wrapLazy(factory, { aspects: [Stop] });
  expect(factory).not.toHaveBeenCalled();
  expect(() => lazy.value).toThrow('wrapLazy needs an object, but got null');
  expect([lazy.value === lazy.value, lazy.value.add(1), factory.mock.calls.length]).toEqual([true, undefined, 2]);
});

test('wrapMany skips null and undefined, and makes factories lazy', () => {
  const factory = jest.fn(() => new Counter());
  const wrapped = wrapMany(new Set([new Counter(), null, undefined, factory]), { aspects: [Stop] });
  expect([wrapped.length, factory.mock.calls.length]).toEqual([2, 0]);
  expect([wrapped[0].add(1), wrapped[1].value.add(1)]).toEqual([undefined, undefined]);
});

test.each([
  [() => wrap(null, { aspects: [] }), 'wrap needs an object, but got null'],
  [() => wrap('text', { aspects: [] }), 'but got string'],
  [() => wrap({}), 'needs options'],
  [() => wrap({}, [Stop]), 'needs options'],
  [() => wrap({}, { aspects: Stop }), 'needs an array of aspects'],
  [() => wrap({}, { aspects: [Stop, {}] }), 'wrap, at aspects[1], needs an aspect'],
  [() => wrap({}, { aspects: [() => Stop] }), 'Call it if it is a factory'],
  [() => wrap({}, { aspects: [], contracts: [] }), 'no option "contracts"'],
  [() => wrap({}, { aspects: [], contract: 'add' }), 'must be an array of member names'],
  [() => wrap(new Counter(), { aspects: [], contract: ['ad'] }), '"contract" of wrap names ad, which the object lacks'],
  [() => wrap(new Counter(), { aspects: [], parameterNames: { ad: [] } }), '"parameterNames" of wrap names ad'],
  [() => wrap(new Counter(), { aspects: [], parameterNames: { add: ['a', 'a'] } }), 'an array of distinct names'],
  [() => wrap({}, { aspects: [], name: '' }), '"name" of wrap must be a string that is not empty'],
  [() => wrap({}, { aspects: [], properties: 0 }), '"properties" of wrap must be true or false'],
  [() => wrapLazy({}, { aspects: [] }), 'wrapLazy needs a function'],
  [() => wrapLazy(() => ({}), { aspects: [1] }), 'needs an aspect'],
  [() => wrapMany({}, { aspects: [] }), 'wrapMany needs an array or other iterable'],
  [() => wrapMany([{}, 5], { aspects: [] }), 'wrapMany, at entry 1, needs an object'],
])('%s is refused', (action, message) => {
  expect(action).toThrow(message);
});

describe('a chained call does not escape a guard', () => {
  const NoDelete = { onEntry: ({ member }) => member.name !== 'remove' };
  class Builder {
    where() {
      return this;
    }
    async connect() {
      return this;
    }
    remove() {
      return 'removed';
    }
  }
  class LazyBuilder extends Builder {
    then(resolve) {
      resolve('rows');
    }
  }

  test('after a query that another aspect follows', async () => {
    const ended = [];
    const Watch = { onSettled: ({ member }) => ended.push(member.name) };
    const query = wrap(new LazyBuilder(), { aspects: [Watch, NoDelete], contract: ['where', 'remove'] });
    expect([query.where().where().remove(), await query.where()]).toEqual([undefined, 'rows']);
    expect(ended).toEqual(['where', 'where', 'remove', 'where']);
  });

  test('after a part has returned its owner, which an observer would wait for', () => {
    const owner = Object.assign(new LazyBuilder(), { part: { owner: () => owner } });
    const query = wrap(owner, { aspects: [{ onSettled() {} }, NoDelete], deep: true });
    expect(query.part.owner().remove()).toBeUndefined();
  });

  test.each([undefined, ['remove']])('after an async method, with the contract %j', async (contract) => {
    const client = wrap(new Builder(), { aspects: [NoDelete], contract });
    expect(await client.connect()).toBe(client);
  });
});
