const { wrap } = require('babel-plugin-aspects/runtime');

function setUp(options, client = createClient()) {
  const calls = [];
  const Note = {
    onEntry({ member, parameters }) {
      if (member.kind === 'method') calls.push([`${member.className}.${member.name}`, { ...parameters }]);
    },
  };
  return {
    client,
    calls,
    names: () => calls.map(([name]) => name),
    standIn: wrap(client, { aspects: [Note], deep: true, ...options }),
  };
}

class Users {
  #names = ['Ada'];
  constructor(client) {
    this.client = client;
  }
  list(limit) {
    return this.#names.slice(0, limit);
  }
  remove() {
    return this;
  }
  owner() {
    return this.client;
  }
}

function createClient() {
  const client = {
    ping: () => 'pong',
    billing: { cards: { charge: (amount) => amount } },
    tags: ['a'],
    since: new Date(0),
  };
  client.users = new Users(client);
  return client;
}

test('advises methods at any depth, under their path', () => {
  const { standIn, calls } = setUp();
  expect([standIn.ping(), standIn.users.list(1), standIn.billing.cards.charge(5)]).toEqual(['pong', ['Ada'], 5]);
  expect(calls).toEqual([
    ['Object.ping', {}],
    ['users.list', { arg0: 1 }],
    ['billing.cards.charge', { arg0: 5 }],
  ]);
});

test('without it, the objects inside are given out as they are', () => {
  const { standIn, client, calls } = setUp({ deep: false });
  expect(standIn.users).toBe(client.users);
  standIn.users.list();
  expect(calls).toEqual([]);
});

test('no way back out or along a chain escapes the aspects', () => {
  const { standIn, names } = setUp();
  const { users } = standIn;
  for (const found of [standIn.users, users.remove(), users.client.users, users.owner().users])
    expect(found).toBe(users);
  expect(users).toBeInstanceOf(Users);
  const { list } = users;
  list();
  expect(names()).toEqual(['users.remove', 'users.owner', 'users.list']);
});

test('takes dotted paths in contract and parameterNames, and a path takes all that is under it', () => {
  const { standIn, calls } = setUp({
    contract: ['users.list', 'billing'],
    parameterNames: { 'users.list': ['limit'], 'billing.cards.charge': ['amount'] },
  });
  [standIn.ping(), standIn.users.remove(), standIn.users.list(1), standIn.billing.cards.charge(5)];
  expect(calls).toEqual([
    ['users.list', { limit: 1 }],
    ['billing.cards.charge', { amount: 5 }],
  ]);
});

test('leaves built-in data alone, unless a path leads into it', () => {
  const client = {
    ...createClient(),
    ready: Promise.resolve(),
    bytes: Buffer.from('a'),
    cache: new Map(),
    url: new URL('file:///a'),
  };
  const { standIn } = setUp({}, client);
  for (const key of ['tags', 'since', 'ready', 'bytes', 'cache', 'url']) expect(standIn[key]).toBe(client[key]);
  const named = setUp({ contract: ['cache.set'] }, client);
  named.standIn.cache.set(1, 2);
  expect([named.names(), client.cache.get(1)]).toEqual([['cache.set'], 2]);
});

test('follows a property that is replaced, lazy or frozen, and stores no stand-in', () => {
  const lazy = { list: () => 'lazy' };
  const client = {
    frozen: Object.freeze({ inner: Object.freeze({ list: () => 'frozen' }) }),
    get lazy() {
      return lazy;
    },
    replaced: { list: () => 'old' },
  };
  const { standIn, names } = setUp({}, client);
  standIn.replaced.list();
  client.replaced = { list: () => 'new' };
  expect(Object.isFrozen(standIn.frozen)).toBe(true);
  expect([standIn.replaced.list(), standIn.lazy.list(), standIn.frozen.inner.list()]).toEqual([
    'new',
    'lazy',
    'frozen',
  ]);
  expect(names()).toEqual(['replaced.list', 'replaced.list', 'lazy.list', 'frozen.inner.list']);
  standIn.copy = standIn.lazy;
  expect(client.copy).toBe(lazy);
});

test("reaches a function's own methods, also where they lead back to it", () => {
  const request = Object.assign(() => 'called', { get: () => 'got' });
  request.default = request;
  const seen = [];
  const Each = { forMember: (member) => ({ onEntry: () => void seen.push(`${member.className}.${member.name}`) }) };
  const standIn = wrap({ request, Failure: class extends Error {} }, { aspects: [Each], deep: true });
  expect([standIn.request(), standIn.request.get(), standIn.request.call(standIn)]).toEqual([
    'called',
    'got',
    'called',
  ]);
  expect(seen).toEqual(['Object.request', 'request.get', 'Object.request']);
  expect(new standIn.Failure()).toBeInstanceOf(standIn.Failure);
});

test.each([
  [{ contract: ['users.lsit'] }, /names users\.lsit, which the object lacks\. Check its spelling/],
  [{ contract: ['users.list'], deep: false }, /A dotted path needs deep: true/],
  [{ parameterNames: { 'user.list': [] } }, /"parameterNames" of wrap names user\.list/],
  [{ deep: 'yes' }, /"deep" of wrap must be true or false/],
  [
    { contract: ['users.list'], aspects: [{ requires: ['limit'], onEntry() {} }] },
    /requires the parameter "limit", but users\.list/,
  ],
])('%j is refused at once', (options, message) => {
  expect(() => setUp(options)).toThrow(message);
});

test.each([
  ['a thenable', { then() {}, remove: () => 'removed' }],
  ['a client that makes its members up', new Proxy({}, { get: () => () => 'removed' })],
])('reaches a part that is %s', (_, users) => {
  expect(wrap({ users }, { aspects: [{ onEntry: () => false }], deep: true }).users.remove()).toBeUndefined();
});

test('stepping into a part is not a call, so an aspect for methods serves the whole client', async () => {
  const Guard = { requires: ['id'], onEntry: async ({ parameters }) => parameters.id === 1 };
  const client = { users: { find: async (id) => id } };
  const { users } = wrap(client, { aspects: [Guard], deep: true, parameterNames: { 'users.find': ['id'] } });
  expect([await users.find(1), await users.find(2)]).toEqual([1, undefined]);
});

test('a class or a part keeps its private state, as a receiver and as an argument', () => {
  class Model {
    static #rows = [1];
    #secret = 2;
    static find() {
      return this.#rows;
    }
    static read(model) {
      return model.#secret;
    }
  }
  const http = Object.assign(() => 'called', { use: () => http });
  const { standIn, names } = setUp({}, { Model, model: new Model(), http });
  expect([standIn.Model.find(), standIn.Model.read(standIn.model), standIn.http.use()()]).toEqual([[1], 2, 'called']);
  expect(names()).toEqual(['Model.find', 'Model.read', 'http.use', 'Object.http']);
});

test("a property that is written on a method reaches the original's", () => {
  const client = { send: () => client.send.timeout };
  const standIn = wrap(client, { aspects: [{ onEntry() {} }] });
  standIn.send.timeout = 5;
  expect(standIn.send()).toBe(5);
});
