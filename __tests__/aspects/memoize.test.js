const { execFileSync } = require('node:child_process');
const Bluebird = require('bluebird');
const { z } = require('zod');
const { Evict, Memoize, Validate } = require('babel-plugin-aspects/aspects');
const { defineAspect, nest, wrap } = require('babel-plugin-aspects/runtime');
const { Stop, throwing, thrownBy, wait } = require('../support/aspects');
const { run } = require('../support/compile');
const { deferred, instance, redirect, watchWarnings } = require('../support/ready-made');
const { Query } = require('../support/results');

const expectWarnings = watchWarnings();
const [alice, bob] = [
  { id: 1, name: 'Alice' },
  { id: 2, name: 'Bob' },
];

describe('key', () => {
  test.each([
    [(user) => user.id, 'reads "id", which is no parameter'],
    [(user) => user.profile.id, 'reads "profile"'],
    [({ user, tennant }) => [typeof user, tennant], 'reads "tennant"'],
    [(id) => `${id}`, 'prints an object'],
    [({ user }) => `user:${user}`, 'prints an object'],
    [(id) => encodeURIComponent(id), 'prints an object'],
    [(id) => id.toString().length, 'prints an object'],
    [(id) => Number(id), 'prints an object'],
    [({ user }) => String(user).toLowerCase(), 'prints an object'],
    [(user) => user, 'returns the object that holds'],
    [(_, { parameters }) => parameters.id, 'reads "id"'],
    [({ user }) => `${new Set([user])}`, 'prints an object'],
    [({ user }) => user.userId, 'gives undefined'],
    [({ user }) => void user.id, 'gives undefined'],
    [({ ...user }) => user.id, 'gives undefined'],
    [(user) => ['user', Object.assign({}, user).id], 'gives undefined'],
  ])('%s is a warning, and all parameters are used', (key, fault) => {
    const a = instance(Memoize({ key }), 'n = 0; name(user) { this.n++; return user.name }');
    expect([a.name(alice), a.name(bob), a.name(alice), a.n]).toEqual(['Alice', 'Bob', 'Alice', 2]);
    expectWarnings(`A.name: "key" of Memoize ${fault}.*key: \\(\\{ user }\\) =>`);
  });

  test('one that is at fault still tells apart what it did before', () => {
    const a = instance(Memoize({ key: ({ id }, { target }) => [target.tenant, id] }), 'm() { return this.tenant }');
    expect(['x', 'y'].map((tenant) => Object.assign(a, { tenant }).m())).toEqual(['x', 'y']);
    expectWarnings(/reads "id"/);
  });

  test.each([({ user, page }) => [user.id, page], (parameters) => JSON.stringify(parameters)])('%s serves', (key) => {
    const a = instance(Memoize({ key }), 'n = 0; m(user, page) { return ++this.n }');
    expect([a.m({ id: 1 }, 1), a.m({ id: 1 }, 1), a.m({ id: 1 }), a.m({ id: 2 }, 1)]).toEqual([1, 1, 2, 3]);
  });

  test('a copy may hold a parameter that was left out', () => {
    const a = instance(
      Memoize({ key: ({ ...all }) => [all.user.id, all.page] }),
      'n = 0; m(user, page) { return ++this.n }',
    );
    expect([a.m({ id: 1 }), a.m({ id: 1 }), a.m({ id: 2 })]).toEqual([1, 1, 2]);
  });

  test.each([({ page }) => page, ({ user }) => user.locale ?? null, () => undefined])('%s may give nothing', (key) => {
    const a = instance(Memoize({ key }), 'n = 0; m(user, page) { return ++this.n }');
    expect([a.m(alice), a.m(bob)]).toEqual([1, 1]);
  });

  test('that reads a wrapped argument by the name that it no longer has is a warning', () => {
    const aspects = [Memoize({ key: ({ arg0 }) => arg0 })];
    const client = wrap({ m: (id) => id }, { aspects, parameterNames: { m: ['id'] } });
    expect([client.m(1), client.m(2)]).toEqual([1, 2]);
    expectWarnings(/reads "arg0"/);
  });

  test('may read an argument that a wrapped method was not given', () => {
    let count = 0;
    const client = wrap({ m: () => ++count }, { aspects: [Memoize({ key: ({ arg0, arg1 }) => [arg0.id, arg1] })] });
    expect([client.m({ id: 1 }), client.m({ id: 1 })]).toEqual([1, 1]);
  });
});

describe('ttl', () => {
  test.each(['async m()', 'm()'])('%s is tried again when its promise hangs', async (head) => {
    const hung = deferred();
    const body = jest.fn(async () => 'fresh').mockReturnValueOnce(hung.promise);
    const a = instance(Memoize({ ttl: 20 }), `${head} { return body() }`, { body });
    jest.useFakeTimers();
    const first = a.m();
    jest.advanceTimersByTime(19);
    a.m();
    expect(body).toHaveBeenCalledTimes(1);
    jest.advanceTimersByTime(1);
    expect(await a.m()).toBe('fresh');
    hung.resolve('late');
    expect([await first, await a.m(), body.mock.calls.length]).toEqual(['late', 'fresh', 2]);
  });

  test('of 0 shares a pending call and keeps nothing', async () => {
    const a = instance(Memoize({ ttl: 0 }), 'n = 0; async m() { await wait(20); return ++this.n }', { wait });
    expect([...(await Promise.all([a.m(), wait(5).then(() => a.m())])), await a.m()]).toEqual([1, 1, 2]);
  });

  test('what has expired is freed, and so are instances and functions that are gone', () => {
    const program = `
      const { Memoize } = require('babel-plugin-aspects/aspects');
      const { wrap } = require('babel-plugin-aspects/runtime');
      const aspects = [Memoize({ ttl: 20 })];
      const source = () => wrap({ m: (id) => ({ id }) }, { aspects });
      const kept = source();
      const results = [kept.m(1), kept.m(2), source().m(1), wrap(() => ({}), { aspects })()].map((each) => new WeakRef(each));
      setTimeout(() => {
        kept.m(3);
        gc();
        console.log(results.filter((each) => each.deref()).length);
      }, 50);`;
    expect(execFileSync(process.execPath, ['--expose-gc', '-e', program], { encoding: 'utf8' })).toBe('0\n');
  });
});

test('the order of use agrees with a plain list, whatever is read and deleted', () => {
  const cache = Memoize({ max: 5 });
  const a = instance(cache, 'n = 0; m(id) { return ++this.n }');
  let kept = [];
  for (let step = 0, seed = 1; step < 2000; step++) {
    seed = (seed * 48_271) % 2_147_483_647;
    const id = seed % 9;
    const wasKept = kept.includes(id);
    kept = kept.filter((each) => each !== id);
    if (seed % 7 === 0) cache.delete(a, { id });
    else {
      const before = a.n;
      a.m(id);
      expect(a.n === before).toBe(wasKept);
      kept = [...kept, id].slice(-5);
    }
  }
});

test('a lazy result is not kept', async () => {
  const a = instance(Memoize(), 'n = 0; m() { return Bluebird.resolve(++this.n) }', { Bluebird });
  expect([await a.m(), await a.m()]).toEqual([1, 2]);
  expectWarnings(/A\.m: it returns a thenable.*Make the member async/);
});

test('a set clears its getter, and no other', () => {
  const members = '#x = 1; n = 0; get x() { return this.#x } set x(x) { this.#x = x } get y() { return ++this.n }';
  const a = instance(Memoize(), `${members} accessor z = 1`);
  const wrapped = wrap({ x: 1 }, { aspects: [Memoize()] });
  expect([a.x, a.y, a.z, wrapped.x]).toEqual([1, 1, 1, 1]);
  a.x = a.z = wrapped.x = 2;
  expect([a.x, a.y, a.z, wrapped.x]).toEqual([2, 1, 2, 2]);
});

describe('clear and delete', () => {
  test('forget one instance, all, or the results for some parameters', () => {
    const cache = Memoize();
    const a = instance(cache, 'n = 0; m(id, page) { return ++this.n }');
    const b = new a.constructor();
    const read = () => [a.m(1, 1), a.m(1, 2), a.m(2, 1), b.m(1, 1)];
    expect(read()).toEqual([1, 2, 3, 1]);
    cache.clear(new a.constructor());
    cache.delete(a, { id: 1, page: 2 });
    expect(read()).toEqual([1, 4, 3, 1]);
    cache.delete(a, { id: 1 });
    expect(read()).toEqual([5, 6, 3, 1]);
    cache.clear(b);
    expect(read()).toEqual([5, 6, 3, 2]);
    cache.clear();
    expect(read()).toEqual([7, 8, 9, 3]);
    expect(() => cache.delete(a, [1])).toThrow('parameters by name: delete(users, { id: 7 })');
  });

  test('reach a plain function that is called through its module', () => {
    const cache = Memoize();
    const users = run(
      `const { weave } = require('babel-plugin-aspects/runtime');
       let count = 0;
       return { find: weave([cache], function find(id) { return ++count }) }`,
      { cache },
    );
    expect([users.find(1), users.find(2)]).toEqual([1, 2]);
    cache.delete(undefined, { id: 1 });
    expect([users.find(1), users.find(2)]).toEqual([3, 2]);
  });

  test("serve a plain function, and a wrapped object's stand-in", () => {
    const cache = Memoize();
    let count = 0;
    const next = wrap(() => ++count, { aspects: [cache] });
    const client = wrap({ m: () => ++count }, { aspects: [cache] });
    expect([next(1), next(2), client.m()]).toEqual([1, 2, 3]);
    cache.delete(undefined, { arg0: 1 });
    expect([next(1), next(2), client.m()]).toEqual([4, 2, 3]);
    cache.clear(client);
    expect(client.m()).toBe(5);
  });
});

describe('Evict', () => {
  const define = (members, options, scope) => {
    const cache = Memoize(options);
    return run(`class A { n = 0; ${members} } return new A()`, { cache, Evicts: Evict(cache), Stop, ...scope });
  };

  test('deletes by the names that are shared, and everything where none is', () => {
    const a = define(`
      @cache find(id, page) { return ++this.n }
      @cache list() { return ++this.n }
      @Evicts rename(name, id) {}
      @Evicts reset() {}`);
    const b = new a.constructor();
    const read = () => [a.find(1, 1), a.find(1, 2), a.find(2, 1), a.list(), b.find(1, 1)];
    read();
    a.rename('x', 1);
    new a.constructor().reset();
    expect(read()).toEqual([5, 6, 3, 7, 1]);
    a.reset();
    expect(read()).toEqual([8, 9, 10, 11, 1]);
  });

  test('takes for equal what the key does, and compares a rest parameter by its items', () => {
    const key = ({ user, page }) => [user.id, page];
    const a = define('@cache find(user, page) { return ++this.n } @Evicts save(user) {}', { key });
    const b = define('@cache find(...ids) { return ++this.n } @Evicts save(...ids) {}');
    const read = () => [a.find(alice, 1), a.find(bob, 1), b.find(1, 2), b.find(1)];
    read();
    a.save({ id: 1, name: 'Alicia' });
    b.save(1, 2);
    expect(read()).toEqual([3, 2, 3, 2]);
  });

  test.each([{ key: ({ filter }) => JSON.stringify(filter) }, { store: new Map() }])(
    'finds an entry whose argument has changed since the call, with %p',
    (options) => {
      const a = define('@cache find(filter) { filter.limit = 10; return ++this.n } @Evicts save(filter) {}', options);
      const read = () => [a.find({ id: 1 }), a.find({ id: 2 })];
      read();
      a.save({ id: 1 });
      expect(read()).toEqual([3, 2]);
    },
  );

  test('does nothing for a call that fails or is refused', async () => {
    const a = define(`
      @cache find() { return ++this.n }
      @Evicts fail() { throw 1 }
      @Evicts async reject() { throw 1 }
      @Evicts @Stop refused() {}`);
    a.find();
    thrownBy(() => a.fail());
    await a.reject().catch(() => {});
    a.refused();
    expect(a.find()).toBe(1);
  });

  test('takes a redirect from the body for a success, and not one from a guard', async () => {
    const SignIn = defineAspect({ onEntry: throwing(redirect()) });
    const a = define(
      `@cache find() { return ++this.n }
       @Evicts @SignIn async refused() {}
       @Evicts async save() { throw redirect() }`,
      {},
      { redirect, SignIn },
    );
    a.find();
    await expect(a.refused()).rejects.toThrow('NEXT_REDIRECT');
    expect(a.find()).toBe(1);
    await expect(a.save()).rejects.toThrow('NEXT_REDIRECT');
    expect(a.find()).toBe(2);
  });

  test('waits for the commit of an outer transaction, and for a lazy write', async () => {
    const Commit = defineAspect({
      around: async ({ target }, proceed) => (await proceed(), target.find(), target.n++),
    });
    const a = define(
      `@cache find() { return this.n }
       @Commit @Evicts async save() {}
       @Evicts update() { return { then: (resolve) => resolve(this.n++) } }`,
      {},
      { Commit },
    );
    await a.save();
    const query = a.update();
    expect(a.find()).toBe(1);
    await query;
    expect(a.find()).toBe(2);
  });

  test('a result that was pending is not kept', async () => {
    const old = deferred();
    const body = jest.fn(async () => 'new').mockReturnValueOnce(old.promise);
    const a = define('@cache find(id) { return body() } @Evicts save(id) {}', {}, { body });
    const first = a.find(1);
    a.save(1);
    old.resolve('old');
    expect([await first, await a.find(1)]).toEqual(['old', 'new']);
  });

  test('nor is one whose own body evicts it', () => {
    const a = define('@cache find(id) { const { n } = this; this.save(id); return n } @Evicts save(id) { this.n++ }');
    expect([a.find(1), a.find(1)]).toEqual([0, 1]);
  });

  test('in another class, or on a function, reaches every instance', () => {
    const source = `
      class Reader { n = 0; @cache find(id) { return ++this.n } }
      class Writer { @Evicts save(id) {} }
      return [new Reader(), new Writer(), weave([Evicts], (id) => {})]`;
    const cache = Memoize();
    const [reader, writer, save] = run(`const { weave } = require('babel-plugin-aspects/runtime'); ${source}`, {
      cache,
      Evicts: Evict(cache),
    });
    expect([reader.find(1), writer.save(1), reader.find(1), save(1), reader.find(1)].filter(Boolean)).toEqual([
      1, 2, 3,
    ]);
  });

  test("so does one in a class that only has the reader's name, or on another wrapped object", () => {
    const cache = Memoize();
    let count = 0;
    const readers = [instance(cache, 'find(id) { return next() }', { next: () => ++count })];
    readers.push(wrap({ find: () => ++count }, { aspects: [cache] }));
    const read = () => readers.map((reader) => reader.find(1));
    read();
    instance(Evict(cache), 'save(id) {}').save(1);
    expect(read()).toEqual([3, 4]);
    wrap({ save() {} }, { aspects: [Evict(cache)] }).save(1);
    expect(read()).toEqual([5, 6]);
  });

  test('reaches from an instance to its class, and back', () => {
    const a = define(`
      static n = 0;
      @cache static list() { return ++this.n }
      @cache find(id) { return ++this.n }
      @Evicts save(id) {}
      @Evicts static reset() {}`);
    const read = () => [a.constructor.list(), a.find(1)];
    read();
    a.save(1);
    expect(read()).toEqual([2, 2]);
    a.constructor.reset();
    expect(read()).toEqual([3, 3]);
  });

  test.each([undefined, Memoize, new Map()])('refuses %p', (cache) => {
    expect(() => Evict(cache)).toThrow('Evict needs the aspect that Memoize returned');
  });
});

describe('nothing stays stale', () => {
  function usersWith(members, scope) {
    const cache = Memoize();
    const source = `class Users { n = 0; ${members} } return new Users()`;
    return { cache, users: run(source, { cache, Evicts: Evict(cache), ...scope }) };
  }

  test.each(['clear', 'delete'])("when %s is given the instance's stand-in", (method) => {
    const { cache, users } = usersWith('@cache find(id) { return ++this.n }');
    const standIn = wrap(Object.preventExtensions(users), { aspects: [{ onEntry() {} }] });
    standIn.find(1);
    cache[method](standIn, { id: 1 });
    expect([Object.isExtensible(standIn), standIn.find(1)]).toEqual([false, 2]);
  });

  test('when an aspect inside the cache converts the parameter', () => {
    const Checked = nest([Validate({ id: z.coerce.number() })]);
    const { users } = usersWith('@cache @Checked find(id) { return ++this.n } @Evicts @Checked save(id) {}', {
      Checked,
    });
    expect([users.find('1'), users.find('2'), users.save('1'), users.find('1'), users.find('2')]).toEqual([
      1,
      2,
      undefined,
      3,
      2,
    ]);
  });

  test('when two wrapped methods have only unnamed arguments', () => {
    const cache = Memoize();
    const rows = [];
    const source = { list: () => rows.length, add: (row) => rows.push(row) };
    const client = wrap(wrap(source, { aspects: [cache], contract: ['list'] }), {
      aspects: [Evict(cache)],
      contract: ['add'],
    });
    expect([client.list(1), client.add('row'), client.list(1)]).toEqual([0, 1, 1]);
  });

  test('without a warning, when the write is a query that is still being built', () => {
    const { users } = usersWith('@Evicts save(id) { return new Query(() => {}) }', { Query });
    void users.save(1).text;
    expectWarnings(/Users\.save: its result was used without being awaited, so Evict has run ahead/);
  });

  test('when a query is built further and then awaited', async () => {
    const { users } = usersWith(
      '@cache find(id) { return this.n } @Evicts save(id) { return new Query(() => this.n++) }',
      { Query },
    );
    const query = users.save(1).where('id');
    expect(users.find(1)).toBe(0);
    await query;
    expect(users.find(1)).toBe(1);
  });
});
