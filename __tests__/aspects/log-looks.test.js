// Log copies a value through its descriptors and prototypes, and so runs none of the value's own code.
const { Log } = require('babel-plugin-aspects/aspects');
const { wrap } = require('babel-plugin-aspects/runtime');
const { throwing, thrownBy } = require('../support/aspects');
const { run } = require('../support/compile');
const { createPino, watchWarnings } = require('../support/ready-made');

watchWarnings();
const HIDDEN = '[redacted]';

function logging(methods, parameterNames) {
  const { logger, lines } = createPino();
  return { lines, a: wrap(methods, { aspects: [Log({ logger })], parameterNames }) };
}

function parametersOf(...args) {
  const { a, lines } = logging({ m() {} });
  a.m(...args);
  return Object.values(lines[0].parameters);
}

const logged = (value) => parametersOf(value)[0];

describe('getters and proxies', () => {
  let touched;
  beforeEach(() => void (touched = []));
  afterEach(() => expect(touched).toEqual([]));
  const withGetter = (object, key) =>
    Object.defineProperty(object, key, { get: () => touched.push(key), enumerable: true, configurable: true });
  const watched = (target, traps = ['get', 'has']) =>
    new Proxy(target, Object.fromEntries(traps.map((trap) => [trap, (_, key) => touched.push([trap, key])])));
  class Payments {}

  test.each([
    ['an object', () => withGetter({ a: 1 }, 'b'), { a: 1, b: '[Getter]' }],
    ['an array', () => withGetter([1], 1), [1, '[Getter]']],
    ['a secret', () => withGetter({}, 'password'), { password: HIDDEN }],
    ['the name of a pair', () => withGetter({ value: 'a' }, 'name'), { name: '[Getter]', value: HIDDEN }],
    ['a toJSON', () => withGetter(Object.assign(new Payments(), { key: 'a' }), 'toJSON'), '[Payments]'],
    ["a client's method", () => withGetter(Object.assign(new Payments(), { key: 'a' }), 'connect'), '[Payments]'],
    ['a request', () => withGetter(Object.assign(new Payments(), { headers: {} }), 'method'), { type: 'Payments' }],
    ['a message', () => withGetter(new Error(), 'message'), { name: 'Error', message: '[Getter]', stack: '[Getter]' }],
    ['a proxy of an object', () => watched({ a: [watched({ b: 1 })] }), { a: [{ b: 1 }] }],
    ['a proxy of an array, whose keys are not listed', () => watched([1], ['get', 'has', 'ownKeys']), [1]],
    ['a proxy of an instance', () => watched(Object.assign(new Payments(), { a: 1 })), { a: 1 }],
    ['a proxy of an error', () => watched(new RangeError('no')), expect.objectContaining({ message: 'no' })],
    ['a proxy of a Map', () => watched(new Map([[1, 2]])), '[Map]'],
    ['a proxy as a tag', () => Object.assign(new Payments(), { [Symbol.toStringTag]: watched({}) }), {}],
    ['a Map with entries of its own', () => Object.assign(new Map(), { entries: () => touched.push(1) }), '[Map]'],
  ])('%s', (_, make, expected) => {
    const value = make();
    const { a, lines } = logging({ give: (it) => it, fail: throwing(value) });
    a.give(value);
    thrownBy(() => a.fail());
    expect([lines[0].parameters.arg0, lines[1].returnValue, lines[3].error.type ?? 0]).toEqual([
      expected,
      expected,
      expected.type ?? 0,
    ]);
  });

  test('a method of Map that the program has replaced is not run', () => {
    const entries = jest.spyOn(Map.prototype, 'entries');
    const map = new Map([['a', 1]]);
    expect([logged(map), entries.mock.contexts.includes(map)]).toEqual([{ a: 1 }, false]);
  });

  test("the platform's getters are read, and a subclass's are not", () => {
    const request = withGetter(new Request('https://example.com/a'), 'method');
    expect(logged([request, new DOMException('late', 'TimeoutError')])).toMatchObject([
      { method: 'GET', path: '/a' },
      { name: 'TimeoutError', message: 'late' },
    ]);
  });

  test('an error may be quoting a secret that only a getter could tell, so its texts are hidden', () => {
    const { a, lines } = logging({ save: throwing(new RangeError('hunter2 is weak', { cause: 'hunter2' })) });
    thrownBy(() => a.save(withGetter({}, 'password')));
    expect(lines[1].error).toMatchObject({ name: 'RangeError', message: HIDDEN, cause: HIDDEN });
    expect(lines[1].error.stack).toMatch(/^\[redacted]\\n {4}at /);
  });
});

describe('bound values', () => {
  const template = (strings) => strings;

  test.each([
    'select * from users where answer = $1',
    '  INSERT INTO users VALUES (?, ?)',
    '-- name: rename\nupdate users set answer=:answer',
    'exec rename @answer',
    { text: 'select $1' },
    { sql: 'select ?' },
    template`answer = ${0}`,
  ])('are hidden after %j', (statement) => {
    expect(parametersOf(7, statement, ['hunter2'], 'hunter2')).toEqual([7, expect.anything(), HIDDEN, HIDDEN]);
    expect(logged([statement, { answer: 'hunter2' }])[1]).toBe(HIDDEN);
  });

  test.each(['Delete this file?', 'select * from users', 'costs $1'])('%j has none', (text) => {
    expect(parametersOf(text, ['a'])).toEqual([text, ['a']]);
  });

  test("are hidden in a tagged query, and where the driver's error quotes them", () => {
    const { a, lines } = logging({ query: throwing(new Error('Key (answer)=(hunter2) exists')) });
    thrownBy(() => a.query({ strings: ['answer = ', ''], values: ['hunter2'] }));
    expect(lines[0].parameters.arg0).toEqual({ strings: ['answer = ', ''], values: HIDDEN });
    expect(lines[1].error.message).toBe('Key (answer)=([redacted]) exists');
  });
});

test.each([
  ['SSECustomerKey CopySourceSSECustomerKey serviceRoleKey adminKey consumer_key', HIDDEN],
  ['SUPABASE_SERVICE_ROLE_KEY STRIPE_KEY COSMOS_PRIMARY_KEY x-functions-key', HIDDEN],
  ['key KEY sortKey queryKey objectKey publicKey CACHE_KEY STRIPE_PUBLISHABLE_KEY X-Idempotency-Key', 1],
])('each of %s is logged as %j', (names, expected) => {
  const having = (value) => Object.fromEntries(names.split(' ').map((name) => [name, value]));
  expect(logged(having(1))).toEqual(having(expected));
});

test('a key that one Log has found harmless is still hidden by another, and __proto__ stays a key', () => {
  const { logger, lines } = createPino();
  const value = JSON.parse('{ "iban": 1, "__proto__": 2 }');
  for (const alsoRedact of [undefined, ['iban']]) wrap({ m() {} }, { aspects: [Log({ logger, alsoRedact })] }).m(value);
  expect([0, 2].map((index) => JSON.stringify(lines[index].parameters.arg0))).toEqual([
    '{"iban":1,"__proto__":2}',
    '{"iban":"[redacted]","__proto__":2}',
  ]);
});

test('inherited logs the methods of a base class', () => {
  const { logger, lines } = createPino();
  run('class Base { list() {} } @X class A extends Base {} new A().list()', { X: Log({ logger, inherited: true }) });
  expect(lines.map(({ msg }) => msg)).toEqual(['A.list called', 'A.list returned']);
});
