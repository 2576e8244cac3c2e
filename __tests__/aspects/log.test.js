const { EventEmitter, once } = require('node:events');
const http = require('node:http');
const { PassThrough, Readable } = require('node:stream');
const winston = require('winston');
const { Log } = require('babel-plugin-aspects/aspects');
const { defineAspect, whenSettled, wrap } = require('babel-plugin-aspects/runtime');
const { throwing, thrownBy, wait } = require('../support/aspects');
const { inEachMode } = require('../support/compile');
const { createPino, instance, watchWarnings } = require('../support/ready-made');

const expectWarnings = watchWarnings();
const HIDDEN = '[redacted]';

function logging(members, options, scope) {
  const { logger, lines } = createPino();
  return { a: instance(Log({ logger, ...options }), members, scope), lines, logger };
}

function logged(value, options) {
  const { logger, lines } = createPino();
  const parameterNames = { m: ['value'] };
  wrap({ m() {} }, { aspects: [Log({ logger, ...options })], parameterNames }).m(value);
  return lines[0].parameters.value;
}

describe('objects that are not data', () => {
  test("Node's requests and responses, on both sides, are summarised", async () => {
    const { a, lines } = logging('handle(req, res) { res.statusCode = 201; res.setHeader("set-cookie", "s=hunter2") }');
    const server = http.createServer((req, res) => {
      req.body = { word: 'hunter2' };
      a.handle(req, res);
      res.end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const headers = { authorization: 'Bearer hunter2', cookie: 'sid=hunter2' };
    const url = `http://127.0.0.1:${server.address().port}/login?next=hunter2`;
    const request = http.request(url, { method: 'POST', headers, agent: false }).end('password=hunter2');
    const [response] = await once(request, 'response');
    const client = logged({ request, response, socket: response.socket, server, agent: http.globalAgent });
    response.resume();
    server.close();

    expect(lines[0].parameters).toEqual({
      req: { type: 'IncomingMessage', method: 'POST', path: '/login' },
      res: { type: 'ServerResponse', method: 'POST', path: '/login', status: 200 },
    });
    expect(client).toEqual({
      request: { type: 'ClientRequest', method: 'POST', path: '/login' },
      response: { type: 'IncomingMessage', method: 'POST', path: '/login', status: 201 },
      socket: '[Socket]',
      server: '[Server]',
      agent: '[Agent]',
    });
  });

  test("fetch's objects are readable", () => {
    const headers = new Headers({ accept: 'text/html', authorization: 'hunter2' });
    const form = new FormData();
    form.set('password', 'hunter2');
    expect(
      logged([
        headers,
        new Request('https://example.com/a?b=hunter2', { method: 'PUT', headers, body: 'hunter2' }),
        new Response('hunter2', { status: 404 }),
        new URLSearchParams('page=2&token=hunter2'),
        form,
      ]),
    ).toEqual([
      { accept: 'text/html', authorization: HIDDEN },
      { type: expect.stringMatching(/Request/), method: 'PUT', path: '/a' },
      { type: expect.stringMatching(/Response/), path: '', status: 404 },
      { page: '2', token: HIDDEN },
      { password: HIDDEN },
    ]);
  });

  test('streams, iterators, queries and clients are named, and not touched', () => {
    class Query {
      then = jest.fn();
    }
    class StorageClient {
      key = 'hunter2';
      send() {}
    }
    const iterator = [1].values();
    const query = new Query();
    expect(logged([Readable.from('a'), iterator, query, new StorageClient(), new EventEmitter()])).toEqual([
      '[Readable]',
      expect.stringMatching(/^\[.+]$/),
      '[Query]',
      '[StorageClient]',
      '[EventEmitter]',
    ]);
    expect([iterator.next().value, query.then.mock.calls]).toEqual([1, []]);
  });

  test('so is a client that only lets others listen, as Stripe does', () => {
    class Payments {
      account = 'hunter2';
      on() {}
      once() {}
    }
    expect(logged({ client: new Payments() })).toEqual({ client: '[Payments]' });
  });

  test('instances and plain objects that only look like them are still data', () => {
    class Client {
      name = 'Ada';
    }
    class Model extends EventEmitter {
      toJSON = () => ({ id: 1 });
    }
    const hook = { method: 'POST', url: '/hook', headers: { accept: 'a' } };
    expect(logged([new Client(), new Model(), hook])).toEqual([{ name: 'Ada' }, { id: 1 }, hook]);
  });
});

describe('secrets', () => {
  test.each([
    ['postgres://app:hunter2@db:5432/shop', 'postgres://app:[redacted]@db:5432/shop'],
    ['redis://:p@ss/w#rd@cache', 'redis://:[redacted]@cache'],
    ['clone https://hunter2@example.com/a.git now', 'clone https://[redacted]@example.com/a.git now'],
    ['Server=db;Password=hunter two;Database=shop', 'Server=db;Password=[redacted];Database=shop'],
    ['host=db password=hunter2 dbname=shop', 'host=db password=[redacted] dbname=shop'],
    ['/a?page=2&access_token=hunter2&sig=hunter2 200', '/a?page=2&access_token=[redacted]&sig=[redacted] 200'],
    ['user[password]=hunter2&remember=1', 'user[password]=[redacted]&remember=1'],
    ['{"password":"a\\"b","user":"ada"}', '{"password":"[redacted]","user":"ada"}'],
    ['Cookie: a=1; b=2\nAccept: */*', 'Cookie: [redacted]\\nAccept: */*'],
    ["where password = 'it''s' and id = 1", "where password = '[redacted]' and id = 1"],
    ['sent Bearer abc.def-123 twice', 'sent Bearer [redacted] twice'],
    ['Basic YWRhOmh1bnRlcjI=', 'Basic [redacted]'],
    ['got eyJhbGciOiJIUzI1NiJ9.eyJhIjoxfQ.c2ln.', 'got [redacted]'],
    ['//app:hunter2@db/shop', '//app:[redacted]@db/shop'],
    ['proxy "//app:hunter2@db"', 'proxy "//app:[redacted]@db"'],
    ["ALTER ROLE app PASSWORD 'it''s' LOGIN", "ALTER ROLE app PASSWORD '[redacted]' LOGIN"],
    ["create user a identified with sha256 by 'x y';", "create user a identified with sha256 by '[redacted]';"],
    ['deploy --token hunter2', 'deploy --token [redacted]'],
  ])('%j is logged as %j', (text, expected) => {
    expect(logged(text)).toBe(expected);
  });

  test.each([
    'http://localhost:3000/users/ada@example.com',
    'https://example.com/@ada?page=2',
    'http://[::1]:80/a',
    'mailto:ada@example.com',
    'https://example.com/a//logo@2x.png',
    '// note: ask ada@example.com',
    "Unexpected token '<'",
    'Basic information about the bearer of this',
    'TokenExpiredError: jwt expired',
    'at verify (/app/token.js:10:5)',
    'The password is too short',
    'author=ada key=blue',
  ])('%j holds none', (text) => {
    expect(logged(text)).toBe(text);
  });

  test('are told by what stands beside them', () => {
    expect(
      logged({
        pairs: [['Authorization', 'hunter2']],
        flat: ['Accept', 'a', 'Cookie', 'hunter2'],
        named: { name: 'X-Api-Key', value: 'hunter2' },
        statement: { sql: 'insert into users values (?)', bindings: ['hunter2'] },
        jwk: { kty: 'oct', k: 'hunter2' },
        signingKey: 'hunter2',
        cacheKey: 'users',
      }),
    ).toEqual({
      pairs: [['Authorization', HIDDEN]],
      flat: ['Accept', 'a', 'Cookie', HIDDEN],
      named: { name: 'X-Api-Key', value: HIDDEN },
      statement: { sql: 'insert into users values (?)', bindings: HIDDEN },
      jwk: { kty: 'oct', k: HIDDEN },
      signingKey: HIDDEN,
      cacheKey: 'users',
    });
  });

  test.each([
    [{ 'db.pass': 1, 'api.key': 2, 'user[pin]': 3, DB_PASS: 4 }, ['db.pass', 'api.key', 'user[pin]', 'DB_PASS']],
    [{ dbPass: 1, smtp_pwd: 2, boardingPass: 3 }, ['dbPass', 'smtp_pwd']],
    [{ boarding_pass: 1, 'auth.ts': 2, PIN_COLOUR: 3 }, []],
    [{ Name: 'password', Value: 'a' }, ['Value']],
    [{ sql: 'select ?', args: ['a'] }, ['args']],
    [{ sql: 'select :a', params: { a: 1 }, bind: [1] }, ['params', 'bind']],
    [{ query: 'shoes', params: { page: 1 } }, []],
  ])('of %j, %j are hidden', (value, hidden) => {
    expect(logged(value)).toEqual({ ...value, ...Object.fromEntries(hidden.map((key) => [key, HIDDEN])) });
  });

  inEachMode((run) => {
    test('are told by the keys of a pattern', () => {
      const { logger, lines } = createPino();
      const source = `class A { @X m({ password: p, name: who, 'api-key': k = 1, auth: { id, ...more }, tokens: [one] }) {} }`;
      const a = run(`${source} return new A()`, { X: Log({ logger }) });
      a.m({ password: 1, name: 'ada', auth: { id: 2, code: 3 }, tokens: [4] });
      expect(lines[0].parameters).toEqual({ p: HIDDEN, who: 'ada', k: HIDDEN, id: HIDDEN, more: HIDDEN, one: HIDDEN });
    });
  });

  test('are told by the member, where a parameter has no name to go by', () => {
    const { logger, lines } = createPino();
    const client = wrap({ auth() {}, set() {}, get: () => 'hunter2' }, { aspects: [Log({ logger })] });
    client.auth('hunter2');
    client.set('apiKey', 'hunter2');
    client.get('apiKey');
    instance(Log({ logger }), 'setPassword(userId, value) {}').setPassword(7, 'hunter2');
    expect(JSON.stringify(lines)).not.toContain('hunter2');
    expect([lines[2].parameters, lines[6].parameters]).toEqual([
      { arg0: 'apiKey', arg1: HIDDEN },
      { userId: 7, value: HIDDEN },
    ]);
  });

  test("are hidden where the call's error quotes them", () => {
    const { a, lines } = logging('save(user) { throw new Error(`${user.password} is weak, ${user.name}`) }');
    thrownBy(() => a.save({ name: 'Adelaide', password: 'hunter2' }));
    thrownBy(() => a.save({ name: 'Adelaide', password: 'hunter2'.repeat(200) }));
    expect(lines[1].error.message).toBe('[redacted] is weak, Adelaide');
    expect(JSON.stringify(lines)).not.toContain('hunter2');
  });

  test('so are those inside a hidden parameter, and those that the error holds itself', () => {
    const params = [7, 'hunter2'];
    const failure = Object.assign(new Error(`Failed query: insert, with ${params}`), { query: 'insert', params });
    const { a, lines } = logging(
      'connect(credentials) { throw new Error(`${credentials.db.word} is wrong`) } save() { throw failure }',
      {},
      { failure },
    );
    const credentials = { db: { word: 'hunter2' } };
    credentials.self = credentials;
    thrownBy(() => a.connect(credentials));
    thrownBy(() => a.save());
    expect([lines[1].error.message, lines[3].error.message]).toEqual([
      '[redacted] is wrong',
      'Failed query: insert, with 7,[redacted]',
    ]);
    expect(JSON.stringify(lines)).not.toContain('hunter2');
  });

  test('alsoRedact adds to the usual names, or to those of redact', () => {
    const value = { iban: 1, token: 2, city: 3, note: 'iban=4' };
    const note = 'iban=[redacted]';
    expect(logged(value, { alsoRedact: ['IBAN'] })).toEqual({ iban: HIDDEN, token: HIDDEN, city: 3, note });
    expect(logged(value, { redact: [/^c/], alsoRedact: ['iban'] })).toEqual({
      iban: HIDDEN,
      token: 2,
      city: HIDDEN,
      note,
    });
  });

  test('are looked for only in the part of a text that is kept', () => {
    const looksAt = (length) => {
      const name = /never/;
      name.exec = jest.fn(() => null);
      logged('a=1 '.repeat(length), { alsoRedact: [name] });
      return name.exec.mock.calls.length;
    };
    expect(looksAt(1000)).toBeGreaterThan(100);
    expect(looksAt(1_000_000)).toBe(looksAt(1000));
  });
});

describe('errors', () => {
  test('an AggregateError keeps all its reasons', () => {
    const reasons = Array.from({ length: 10 }, (_, index) => new RangeError(`reason ${index}`));
    const { message, errors } = logged(new AggregateError(reasons, 'all failed'));
    expect([message, ...errors.map((each) => each.message)]).toEqual([
      'all failed',
      ...reasons.map((each) => each.message),
    ]);
  });

  test('a long message leaves room for the frames', () => {
    const { message, stack } = logged(new Error('long '.repeat(10_000)));
    expect(message).toMatch(/^long long .*\(50000 characters\)$/);
    expect(stack).toMatch(/^Error: long .*\\n {4}at .*log\.test\.js:\d+:\d+/);
  });
});

describe('loggers', () => {
  test('winston gets the message and the fields, at its own levels', async () => {
    const stream = new PassThrough({ objectMode: true });
    const logger = winston.createLogger({ level: 'verbose', transports: [new winston.transports.Stream({ stream })] });
    const members = '["100%s"](a) { return a } fail() { throw new Error("no") }';
    const a = instance(Log({ logger: logger.child({ app: 'shop' }), level: 'verbose' }), members);
    a['100%s'](1);
    instance(Log({ logger, level: 'debug' }), members)['100%s'](2);
    thrownBy(() => a.fail());
    await wait();
    expect(Array.from({ length: stream.readableLength }, () => stream.read())).toMatchObject([
      { level: 'verbose', message: 'A.100%s called', parameters: { a: 1 }, app: 'shop' },
      { level: 'verbose', message: 'A.100%s returned', returnValue: 1 },
      { message: 'A.fail called' },
      { level: 'error', message: 'A.fail threw', error: { message: 'no' } },
    ]);
  });

  test('a level that is off copies nothing, still reports errors, and can be turned on', () => {
    const { a, lines, logger } = logging('m(value) { return value } fail() { throw 1 }', { level: 'debug' });
    const toJSON = jest.fn();
    a.m({ toJSON });
    thrownBy(() => a.fail());
    logger.level = 'debug';
    a.m(1);
    expect(toJSON).not.toHaveBeenCalled();
    expect(lines).toMatchObject([
      { level: 50, msg: 'A.fail threw', duration: expect.any(Number) },
      { level: 20, msg: 'A.m called' },
      { level: 20, msg: 'A.m returned' },
    ]);
  });

  test('the console takes a level too, and no logger takes one that it lacks', () => {
    const debug = jest.spyOn(console, 'debug').mockImplementation(() => {});
    instance(Log({ level: 'debug' }), 'm() {}').m();
    expect(debug).toHaveBeenCalledWith('%s', 'A.m called {"parameters":{}}');
    expect(() => Log({ level: 'loud' })).toThrow('"level" of Log must be one of debug, info, warn, error');
    expect(() => Log({ logger: createPino().logger, level: 'loud' })).toThrow('a method of its logger');
  });

  test.each([throwing(new Error('disk full')), () => Promise.reject(new Error('disk full'))])(
    'one that fails is a warning',
    async (fail) => {
      const a = instance(Log({ logger: { info: fail, error: fail, isLevelEnabled: throwing(1) } }), 'm() { return 1 }');
      expect([a.m(), a.m()]).toEqual([1, 1]);
      await wait();
      expectWarnings(/A\.m: the logger of Log failed: "disk full"/);
    },
  );

  test('an async one that is logged itself comes to an end', async () => {
    const lines = [];
    const logger = { info: (_, message) => a.write(message), error() {}, isLevelEnabled: () => a.isOn() };
    const members = 'isOn() { return true } async write(line) { if (lines.push(line) < 9) await null } m() {}';
    const a = instance(Log({ logger }), members, { lines });
    a.m();
    await wait();
    expect(lines).toEqual(['A.m called', 'A.m returned']);
  });
});

test('it logs what the caller gets', () => {
  const Mask = defineAspect({ onExit: (call) => void (call.returnValue = '****') });
  const { a, lines } = logging('@Mask card() { return "4242" }', {}, { Mask });
  a.card();
  expect(lines[1].returnValue).toBe('****');
});

test('a rest parameter holds secrets, and names them, as others do', () => {
  const { a, lines } = logging("login(...given) {} get(...path) { return 'hunter2' }");
  a.login('ada', 'hunter2');
  a.get('billing', 'apiKey');
  expect([lines[0].parameters, lines[3].returnValue]).toEqual([{ given: HIDDEN }, HIDDEN]);
});

test('logging a query that is being followed is no use of it', async () => {
  class Builder {
    config = {};
    headers = {};
    method = 'GET';
    then(resolve) {
      resolve('rows');
    }
  }
  const { a, lines } = logging('async run(query) { return await query }');
  expect(await a.run(whenSettled(new Builder(), (outcome) => [outcome]))).toEqual(['rows']);
  expect(lines[0].parameters).toEqual({ query: '[Builder]' });
});
