const fc = require('fast-check');
const { Keyv } = require('keyv');
const { LRUCache } = require('lru-cache');
const { Evict, Memoize } = require('babel-plugin-aspects/aspects');
const { wrap } = require('babel-plugin-aspects/runtime');
const { throwing, wait } = require('../support/aspects');
const { execute, transform } = require('../support/compile');
const { deferred, instance, watchWarnings } = require('../support/ready-made');

const expectWarnings = watchWarnings();

const { code } = transform(`class Users {
  @cache async find(id, page) { return body(id, page) }
  @cache undeclared(id) { return Promise.resolve(body(id)) }
  @cache plain(id) { return body(id) }
  @Evicts async save(id, page) {}
  @Evicts async rename(id) {}
}
return Users`);

function counter() {
  let count = 0;
  return jest.fn(() => ++count);
}

/** Each has a class and a Memoize of its own, as another process would. */
function start(options, body = counter()) {
  const cache = Memoize(options);
  const Users = execute(code, { cache, Evicts: Evict(cache), body });
  return { cache, users: new Users(), Users, body };
}

describe.each([
  ['lru-cache', () => new LRUCache({ max: 1000 })],
  ['Keyv', () => new Keyv()],
])('%s', (_, createStore) => {
  describe.each([undefined, 'users'])('with namespace %p', (namespace) => {
    const open = (options, body) => {
      const store = createStore();
      return { store, ...start({ store, namespace, ...options }, body) };
    };

    test('holds the results, and overlapping calls share one', async () => {
      const { users, store } = open();
      expect(await Promise.all([users.find(1), users.find(1), users.find(2)])).toEqual([1, 1, 2]);
      expect([await users.find(1), await users.find(2)]).toEqual([1, 2]);
      await store.clear();
      expect(await users.find(1)).toBe(3);
    });

    test.each([undefined, null, 0, ''])('keeps %p', async (value) => {
      const { users, body } = open({}, jest.fn().mockReturnValue(value));
      expect([await users.find(1), await users.find(1), body.mock.calls.length]).toEqual([value, value, 1]);
    });

    test('keeps no failure', async () => {
      const { users } = open({}, counter().mockRejectedValueOnce('no'));
      await expect(users.find(1)).rejects.toBe('no');
      expect(await users.find(1)).toBe(1);
    });

    test('gives a promise for a member that gave one', async () => {
      const { users } = open();
      await users.undeclared(1);
      await expect(users.undeclared(1)).resolves.toBe(1);
    });

    test('forgets after ttl', async () => {
      const { users } = open({ ttl: 1000 });
      jest.useFakeTimers();
      const results = [];
      for (const step of [999, 1, 0]) {
        results.push(await users.find(1));
        jest.advanceTimersByTime(step);
      }
      expect(results).toEqual([1, 1, 2]);
    });

    test('evicts, deletes and clears', async () => {
      const { users, cache } = open();
      const read = async () => [await users.find({ id: 1 }, 1), await users.find({ id: 2 }, 1)];
      await read();
      await users.save({ id: 1 }, 1);
      expect(await read()).toEqual([3, 2]);
      await cache.delete(users, { id: { id: 2 }, page: 1 });
      expect(await read()).toEqual([3, 4]);
      await cache.clear();
      expect(await read()).toEqual([5, 6]);
      await users.rename({ id: 1 });
      expect(await read()).toEqual([7, namespace ? 8 : 6]);
    });

    test('does not keep a result that was pending when it was evicted', async () => {
      const old = deferred();
      const { users } = open({}, counter().mockReturnValueOnce(old.promise));
      const first = users.find(1, 1);
      await wait();
      await users.save(1, 1);
      old.resolve('old');
      expect([await first, await users.find(1, 1)]).toEqual(['old', 1]);
    });

    test('nor one whose set is overtaken by the delete', async () => {
      const { users, store } = open();
      const arrival = deferred();
      const set = store.set.bind(store);
      await users.find(0);
      jest.spyOn(store, 'set').mockImplementationOnce((...args) => arrival.promise.then(() => set(...args)));
      const first = users.find(1, 1);
      await wait();
      await users.save(1, 1);
      arrival.resolve();
      expect([await first, await users.find(1, 1)]).toEqual([2, 3]);
    });
  });

  test('keeps instances, classes of one name and processes apart', async () => {
    const store = createStore();
    const body = counter();
    const [one, two] = [start({ store }, body), start({ store }, body)];
    const all = [one.users, new one.Users(), two.users];
    for (let round = 0; round < 2; round++)
      expect(await Promise.all(all.map((each) => each.find(1)))).toEqual([1, 2, 3]);
  });

  test('with a namespace, processes share results and evict what only the other has read', async () => {
    const store = createStore();
    const body = counter();
    const [reader, writer, stranger] = ['a', 'a', 'b'].map((namespace) => start({ store, namespace }, body));
    const read = async () => [await reader.users.find(1, 1), await reader.users.find(2, 1)];
    await read();
    await writer.users.save(1, 1);
    expect(await read()).toEqual([3, 2]);
    await writer.users.rename(2);
    expect(await read()).toEqual([4, 5]);
    expect([await new writer.Users().find(1, 1), await stranger.users.find(1, 1)]).toEqual([4, 6]);
  });

  test('with a namespace, a wrapped method is evicted from another process too', async () => {
    const store = createStore();
    const body = counter();
    const [reader, writer] = [1, 2].map(() => {
      const cache = Memoize({ store, namespace: 'a' });
      const client = wrap({ find: async () => body() }, { aspects: [cache], parameterNames: { find: ['id'] } });
      return { cache, client };
    });
    expect([await reader.client.find(1), await reader.client.find(1)]).toEqual([1, 1]);
    await writer.cache.delete(writer.client, { id: 1 });
    expect(await reader.client.find(1)).toBe(2);
  });
});

describe('with a namespace, a read that begins after an eviction has ended is fresh', () => {
  /** Each method of its store waits for the promise that `gates` has for it then. A `get` has read by that time. */
  function startGated() {
    const records = new Map();
    const gates = {};
    const store = {
      get: (key) => Promise.all([records.get(key), gates.get]).then(([record]) => record),
      set: (key, record) => Promise.resolve(gates.set).then(() => records.set(key, record)),
      delete: (key) => Promise.resolve(gates.delete).then(() => records.delete(key)),
    };
    const hold = (method) => {
      const gate = deferred();
      gates[method] = gate.promise;
      return gate.resolve;
    };
    return { ...start({ store, namespace: 'users' }), hold };
  }

  test('and so is one that began during it', async () => {
    const { cache, users, hold } = startGated();
    await users.find(1, 1);
    const answerGets = hold('get');
    const evicted = cache.delete(users, { id: 1, page: 1 });
    const during = users.find(1, 1);
    await evicted;
    const after = users.find(1, 1);
    answerGets();
    expect([await during, await after]).toEqual([2, 2]);
  });

  test('though the old record was still on its way to the store', async () => {
    const { cache, users, hold } = startGated();
    await users.find(2, 1);
    const applySets = hold('set');
    const before = users.find(1, 1);
    await wait(1);
    const after = cache.delete(users, { id: 1, page: 1 }).then(() => wait(5).then(() => users.find(1, 1)));
    await wait(1);
    const applyDeletes = hold('delete');
    applySets();
    await wait(20);
    applyDeletes();
    expect([await before, await after]).toEqual([2, 3]);
  });
});

test('a member that cannot wait is served by a store that answers at once, and warned of one that does not', () => {
  const [quick, slow] = [new LRUCache({ max: 9 }), new Keyv()].map((store) => start({ store }).users);
  expect([quick.plain(1), quick.plain(1), slow.plain(1), slow.plain(1)]).toEqual([1, 1, 1, 2]);
  expectWarnings(/Users\.plain: Memoize's store answers with a promise.*Make the member async/);
});

test('what is dropped, expired or cleared leaves the store', () => {
  const store = new Map();
  const { users, cache } = start({ store, max: 2, ttl: 10 });
  jest.useFakeTimers();
  const sizes = [
    () => [1, 2, 3].forEach((id) => users.plain(id)),
    () => (jest.advanceTimersByTime(10), users.plain(4)),
    () => cache.clear(),
  ].map((step) => (step(), store.size));
  expect(sizes).toEqual([2, 1, 0]);
});

describe.each([
  ['throws', throwing(new Error('down'))],
  ['rejects', () => Promise.reject(new Error('down'))],
])('a store that %s', (_, fail) => {
  test.each([
    ['get', [1, 2, 3]],
    ['set', [1, 2, 3]],
    ['delete', [1, 1, 2]],
  ])('in %s is a miss and a warning', async (method, expected) => {
    const { users } = start({ store: Object.assign(new Map(), { [method]: fail }) });
    const results = [await users.find(1), await users.find(1)];
    await users.rename(1);
    expect([...results, await users.find(1)]).toEqual(expected);
    expectWarnings(`Users.find: "${method}" of Memoize's store failed: "down"`);
  });
});

test("a value that Keyv cannot write is still the caller's", async () => {
  const cyclic = {};
  cyclic.self = cyclic;
  expect(await start({ store: new Keyv() }, () => cyclic).users.find(1)).toBe(cyclic);
  expectWarnings(/"set" of Memoize's store failed/);
});

describe('keys', () => {
  const echo = () => instance(Memoize({ store: new Map() }), 'm(...rest) { return rest }');

  test('arguments that print alike do not share one', () => {
    const a = echo();
    const lists = [
      ...[1, '1', 1n, [1], 0, -0, null, 'null', undefined, NaN, {}, [], new Date(1), 'Date(1)'].map((each) => [each]),
      ...[[], ['a,b'], ['a","b'], ['a', 'b'], [['a'], 'b'], [['a', 'b']], [{ a: undefined }], [{ 'a":1,"b': 1 }]],
      ...[[{ a: 1, b: 1 }], [{ b: 1, a: 1 }]],
    ];
    for (const list of lists) expect(a.m(...list).every((item, index) => Object.is(item, list[index]))).toBe(true);
    expect(new Set(lists.map((list) => a.m(...list))).size).toBe(lists.length);
  });

  test('random arguments get their own result', () => {
    const a = echo();
    const small = fc.anything({ maxDepth: 2, maxKeys: 2, key: fc.constantFrom('a', '"', ','), withBigInt: true });
    const property = fc.property(fc.array(small, { maxLength: 2 }), (list) => {
      expect(a.m(...list)).toStrictEqual(list);
    });
    fc.assert(property, { seed: 14, numRuns: 2000 });
  });

  class Account {
    #id = 1;
    id = () => this.#id;
  }
  const cyclic = [];
  cyclic.push(cyclic);
  test.each([[new Account()], [new Map()], [Symbol('a')], [() => {}], [{ [Symbol('a')]: 1 }], [cyclic]])(
    '%p has none, and is not kept',
    (value) => {
      const a = echo();
      expect(a.m(value)).not.toBe(a.m(value));
      expectWarnings(/A\.m: an argument is not plain data.*"key"/);
    },
  );
});

test.each([
  [() => Memoize({ store: {} }), '"store" of Memoize must be an object with get, set and delete methods'],
  [() => Memoize({ namespace: 'a' }), '"namespace" of Memoize needs a "store"'],
  [() => instance(Memoize({ store: new Map(), namespace: 'a' }), '[Symbol()]() {}'), 'tells members apart by name'],
])('%s is refused', (action, message) => {
  expect(action).toThrow(message);
});

describe.each(['', 'static'])('under a namespace, subclasses that inherit a %s member', (modifier) => {
  const { code } = transform(`class Repository {
    @cache ${modifier} async find(id) { return this.table + count() }
    @Evicts ${modifier} async save(id) {}
    ${modifier} table = 'base';
  }
  class Users extends Repository { ${modifier} table = 'users' }
  class Orders extends Repository { ${modifier} table = 'orders' }
  return [Repository, Users, Orders].map((type) => ${modifier ? 'type' : 'new type()'})`);

  function startTwo() {
    const [store, count] = [new Keyv(), counter()];
    return [1, 2].map(() => {
      const cache = Memoize({ store, namespace: 'app' });
      return execute(code, { cache, Evicts: Evict(cache), count });
    });
  }

  async function findIn(targets) {
    const found = [];
    for (const target of targets) found.push(await target.find(1));
    return found;
  }

  test('have results of their own, which other processes share', async () => {
    for (const targets of startTwo()) expect(await findIn(targets)).toEqual(['base1', 'users2', 'orders3']);
  });

  test.each([0, 1])('see a write that any of them makes: %i', async (writer) => {
    const [here, there] = startTwo();
    await findIn(here);
    await there[writer].save(1);
    expect(await findIn(here)).toEqual(['base4', 'users5', 'orders6']);
  });
});

describe('under one namespace, a second member of the same name', () => {
  const classFor = (cache, table) =>
    execute(transform('return class Repository { @cache find(id) { return table + id } }').code, { cache, table });

  test.each([
    ['of a plain object', (cache, table) => wrap({ find: (id) => table + id }, { aspects: [cache] })],
    ["of a factory's class", (cache, table) => new (classFor(cache, table))()],
  ])("is not served the first one's results: %s", (_, create) => {
    const cache = Memoize({ store: new Map(), namespace: 'app' });
    expect(['user', 'order'].map((table) => create(cache, table).find(1))).toEqual(['user1', 'order1']);
    expectWarnings(/find: another member of this name has the same "namespace"/);
  });

  test('shares them if it is of another wrapped instance', () => {
    const count = counter();
    class Client {
      find() {
        return count();
      }
    }
    const aspects = [Memoize({ store: new Map(), namespace: 'app' })];
    expect([1, 2].map(() => wrap(new Client(), { aspects }).find())).toEqual([1, 1]);
  });
});

test('with a namespace, a read is fresh after a writer that could not wait for a slow delete', async () => {
  const store = new Keyv();
  const slow = {
    get: (key) => store.get(key),
    set: (key, value) => store.set(key, value),
    delete: (key) => wait(20).then(() => store.delete(key)),
  };
  const cache = Memoize({ store: slow, namespace: 'app' });
  const { code } = transform('return class { @cache async find(id) { return body() } @Evicts save(id) {} }');
  const users = new (execute(code, { cache, Evicts: Evict(cache), body: counter() }))();
  expect([await users.find(1), users.save(1), await users.find(1)]).toEqual([1, undefined, 2]);
});
