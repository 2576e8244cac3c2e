// Under a namespace: who shares an entry with whom, between modules, processes, builds and releases.
const fs = require('node:fs');
const path = require('node:path');
const { Evict, Memoize } = require('babel-plugin-aspects/aspects');
const { wrap } = require('babel-plugin-aspects/runtime');
const { wait } = require('../support/aspects');
const { execute, run, transform } = require('../support/compile');
const { runWith } = require('../support/functions');
const { deferred, watchWarnings } = require('../support/ready-made');

const expectWarnings = watchWarnings();

let store;
let namespace;
beforeEach(() => {
  store = new Map();
  namespace = expect.getState().currentTestName;
});

/** A Memoize of its own, as another module or process has. */
const shared = (options) => Memoize({ store, namespace, key: ({ id }) => id, ...options });

function counter() {
  let count = 0;
  return () => ++count;
}

describe('two members never share an entry', () => {
  const loadFrom = (body, scope, filename = 'input.ts') =>
    run(
      `const { weave } = require('babel-plugin-aspects/runtime'); return weave([X], function load(id) { ${body} })`,
      { X: shared(), ...scope },
      { filename },
    );

  test('if their code differs, and both are cached', () => {
    const next = counter();
    const loads = [loadFrom('return "user" + next()', { next }), loadFrom('return "order" + next()', { next })];
    expect([...loads, ...loads].map((load) => load(1))).toEqual(['user1', 'order2', 'user1', 'order2']);
  });

  test('if their files differ', () => {
    const loads = ['users', 'orders'].map((table) => loadFrom('return table', { table }, `${table}.ts`));
    expect(loads.map((load) => load(1))).toEqual(['users', 'orders']);
  });

  test('if they are wrapped functions', () => {
    const sources = [{ load: () => 'user' }, { load: () => 'order' }];
    const loads = sources.map(({ load }) => wrap(load, { aspects: [shared({ key: undefined })] }));
    expect(loads.map((load) => load(1))).toEqual(['user', 'order']);
  });

  test('if they were compiled without a fingerprint', () => {
    const loads = ['user', 'order'].map((row) => {
      const source = `const { weave } = require('babel-plugin-aspects/runtime');
        return weave([X], function load(id) { return '${row}' })`;
      const { code } = transform(source);
      const released = code.replace(/fingerprint: "[^"]*",?/, '');
      expect(released).not.toBe(code);
      return execute(released, { X: shared() });
    });
    expect(loads.map((load) => load(1))).toEqual(['user', 'order']);
  });

  test('if a factory makes each, with a Memoize of its own', () => {
    const create = run('return (table) => new (class Rows { @shared() find(id) { return table } })()', { shared });
    expect(['users', 'orders'].map((table) => create(table).find(1))).toEqual(['users', 'orders']);
    expectWarnings(/Rows\.find: another member of this name .* not shared with other processes.*owner/);
  });

  test('if they are closures that a pointcut reaches, which is an error', () => {
    const source = 'export function create(table) { function load(id) { return table } return load }';
    const settings = { pointcuts: [{ functions: 'load', include: ['nested'] }] };
    const load = () => runWith(source, { X: Memoize() }, settings).create('users')(1);
    expect(load).toThrow('its closures would share their results');
  });
});

describe('subclasses', () => {
  const { code } = transform(`class Base { @X find(id) { return this.table + next() } @Evicts save(id) {} }
    return (define, table) => Object.assign(new (define(Base))(), { table })`);

  function startProcess(next, options) {
    const X = shared(options);
    return execute(code, { X, Evicts: Evict(X), next });
  }

  const minified = (Base) => class e extends Base {};

  test.each([
    ['a minified name', minified],
    ['no name', (Base) => class extends Base {}],
  ])('with %s keep their rows, whichever each process meets first, and an eviction reaches them', (_, define) => {
    const next = counter();
    const [users, orders] = ['users', 'orders'].map((table) => startProcess(next)(define, table));
    expect([users.find(1), orders.find(1), users.find(1)]).toEqual(['users1', 'orders2', 'users1']);
    orders.save(1);
    expect(users.find(1)).toBe('users3');
    expectWarnings(...Array(2).fill(/Base\.find: the name of its class.*owner: \(\{ target }\) => target\.table/));
  });

  test('with one name are told apart by their code', () => {
    const next = counter();
    const users = startProcess(next)((Base) => class Rows extends Base {}, 'users');
    const orders = startProcess(next)(
      (Base) =>
        class Rows extends Base {
          total = 0;
        },
      'orders',
    );
    expect([users.find(1), orders.find(1)]).toEqual(['users1', 'orders2']);
  });

  test('with one name and the same code stop sharing when they meet', () => {
    const create = startProcess(counter());
    const rows = ['users', 'orders'].map((table) => create((Base) => class Rows extends Base {}, table).find(1));
    expect(rows).toEqual(['users1', 'orders2']);
    expectWarnings(/two classes are called Rows/);
  });

  test('that override the member and call it are not taken for the class that declares it', () => {
    const next = counter();
    const overriding = (Base) =>
      class Base2 extends Base {
        find(id) {
          return super.find(id);
        }
      };
    const targets = [startProcess(next)((Base) => Base, 'base'), startProcess(next)(overriding, 'users')];
    expect(targets.map((target) => target.find(1))).toEqual(['base1', 'users2']);
  });

  test('that `owner` names share between processes', () => {
    const next = counter();
    const find = (table) => startProcess(next, { owner: ({ target }) => target.table })(minified, table).find(1);
    expect(['users', 'orders', 'users'].map(find)).toEqual(['users1', 'orders2', 'users1']);
  });

  test('for which `owner` gives no name are not cached', () => {
    const users = startProcess(counter(), { owner: ({ target }) => target.tabel })(minified, 'users');
    expect([users.find(1), users.find(1)]).toEqual(['users1', 'users2']);
    expectWarnings(/"owner" of Memoize must return a string/);
    expect(() => Memoize({ store, owner: 'users' })).toThrow('"owner" of Memoize needs a "namespace"');
  });
});

describe('an eviction', () => {
  const startBuild = (body, scope) => {
    const X = shared();
    const source = `class Users { @X async find(id) { ${body} } @Evicts async save(id) {} } return new Users()`;
    return run(source, { X, Evicts: Evict(X), ...scope });
  };

  test('reaches a build in which the member has other code', async () => {
    const next = counter();
    const [before, after] = [startBuild('return next()', { next }), startBuild('return [next()]', { next })];
    const read = async () => [await before.find(1), await after.find(1), await before.find(2)];
    expect([await read(), await read()]).toEqual(Array(2).fill([1, [2], 3]));
    await after.save(1);
    expect(await read()).toEqual([4, [5], 3]);
  });

  test('cancels a result that another process is still working on', async () => {
    const old = deferred();
    const next = jest.fn(() => 'new').mockReturnValueOnce(old.promise);
    const [reader, writer] = [1, 2].map(() => startBuild('return next()', { next }));
    const slow = reader.find(1);
    await wait();
    await writer.save(1);
    old.resolve('old');
    expect([await slow, await writer.find(1), await reader.find(1)]).toEqual(['old', 'new', 'new']);
  });

  test('that fails keeps its process away from the store until a delete works', async () => {
    const users = startBuild('return next()', { next: counter() });
    await users.find(1);
    const failing = jest.spyOn(store, 'delete').mockRejectedValue(new Error('down'));
    await users.save(1);
    expect([await users.find(1), await users.find(1)]).toEqual([2, 3]);
    failing.mockRestore();
    expect([await users.find(1), await users.find(1)]).toEqual([4, 4]);
    expectWarnings(/"delete" of Memoize's store failed/);
  });
});

describe('frozen entries', () => {
  const read = (...parts) => fs.readFileSync(path.join(__dirname, '../released', ...parts), 'utf8');

  /** The program that wrote them, on a store that has them. */
  function open(folder, code) {
    store = new Map(Object.entries(JSON.parse(read(folder, 'entries.json'))));
    return execute(code, { Evict, Memoize, store, answer: (row) => ({ row, from: 'body' }) });
  }

  /** The rows that came from the store. Every row has to be the one that was asked for. */
  async function hitsOf({ reads }) {
    const hits = [];
    for (const [name, action] of Object.entries(reads)) {
      const { row, from } = await action();
      expect(row).toBe(name);
      if (from === 'store') hits.push(name);
    }
    expectWarnings(/the name of its class, "e"/);
    return hits;
  }

  const first = () => open('store-entries-1', transform(read('store-entries-1', 'source.js')).code);

  test('of version 0.1 are misses, since they do not say whose they are', async () => {
    expect(await hitsOf(first())).toEqual([]);
  });

  test('of version 0.1 are evicted, for the processes that still read them', async () => {
    const { repository } = first();
    const before = [...store.keys()];
    await repository.save(7);
    expect(before.filter((key) => !store.has(key) && key.includes('find'))).toEqual([
      '"app":"Repository.find":7',
      '"app":"Repository.find":#irregular',
    ]);
  });

  test("what version 0.1 deletes to evict cancels today's records too", async () => {
    const { repository, reads } = first();
    const kept = [await repository.find(7), await reads['users 7'](), await repository.find(8)];
    for (const key of ['7', '#irregular']) store.delete(`"app":"Repository.find":${key}`);
    const later = [await repository.find(7), await reads['users 7'](), await repository.find(8)];
    expect(later.map((row, index) => row === kept[index])).toEqual([false, false, true]);
  });

  test('of the second format are read', async () => {
    const hits = await hitsOf(open('store-entries-2', read('store-entries-2', 'compiled.js')));
    expect(hits).toEqual(['base 7', 'base 8', 'users 7', 'old 7', 'count', 'profile 3', 'client /a']);
  });
});
