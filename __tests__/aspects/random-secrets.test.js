// Plants a secret in a random place of a random value, and looks for any part of it in what Log writes.
const { EventEmitter } = require('node:events');
const { IncomingMessage } = require('node:http');
const { inspect } = require('node:util');
const fc = require('fast-check');
const { Log } = require('babel-plugin-aspects/aspects');
const { run } = require('../support/compile');

const SEED = 20_261_220;

/** No other text in a value has these letters, so two of them together are a leak, even of a secret that was cut. */
const LEAK = /[QZX]{2}/;
const secrets = fc.string({ unit: fc.constantFrom(...'QZX'), minLength: 20, maxLength: 900, size: 'max' });

const names = fc.constantFrom(
  ...['password', 'newPassword', 'PASSWD', 'client_secret', 'accessToken', 'api-key', 'signingKey', 'Authorization'],
  ...['Cookie', 'set-cookie', 'pwd', 'private_key', 'sessionId', 'credentials', 'x-auth'],
);

const IN_TEXT = [
  (secret) => `postgres://app:${secret}@db:5432/shop`,
  (secret) => `amqp://app:a@${secret}/#@queue`,
  (secret) => `["http://a:80/","https://${secret}@example.com/"]`,
  (secret) => `//app:${secret}@db/shop`,
  (secret) => `CREATE ROLE app PASSWORD 'a'' ${secret}'`,
  (secret) => `CREATE USER app IDENTIFIED BY "${secret}"`,
  (secret) => `Bearer ${secret}`,
  (secret) => `Basic ${secret}==`,
  (secret) => `eyJhbGciOiJIUzI1NiJ9.${secret}.${secret}`,
  (secret) => `sk_live_${secret}`,
  (secret) => `ghp_${secret}`,
  (secret) => `-----BEGIN RSA PRIVATE KEY-----\n${secret}\n${secret}\n-----END RSA PRIVATE KEY-----`,
  (secret, name) => `https://example.com/?a=1&${name}=${secret}&b=2`,
  (secret, name) => `Server=db;${name}=a ${secret};Database=shop`,
  (secret, name) => `${name}: a=1; b=${secret}\r\nAccept: */*`,
  (secret, name) => `<${name}>${secret}</${name}>`,
  (secret, name) =>
    `<wsse:${name} Type="http://example.com/wss/username-profile-1.0#Text">\n  ${secret}\n</wsse:${name}>`,
  (secret, name) => `<input name="${name}" value="${secret}">`,
  (secret, name) => JSON.stringify([{ name, value: secret }], null, 2),
  (secret, name) => JSON.stringify(JSON.stringify({ key: name, value: secret })),
  (secret, name) => `Content-Disposition: form-data; name="${name}"\r\n\r\n${secret}\r\n--`,
  (secret) => `curl -u app:${secret} example.com`,
  (secret, name) => `--${name} ${secret}`,
  (secret, name) => new URLSearchParams({ [`user[${name}]`]: `a&b ${secret}` }).toString(),
  (secret, name) => JSON.stringify({ [name]: `", ${secret}` }),
  (secret, name) => JSON.stringify({ [name]: { a: 1, b: [secret] } }, null, 2),
  (secret, name) => JSON.stringify(JSON.stringify({ [name]: secret })),
  (secret, name) => inspect(new Map([[name, secret]])),
];

const IN_OBJECTS = [
  (secret, name) => ({ [name]: secret }),
  (secret, name) => ({ [name]: { inner: [secret] } }),
  (secret, name) => new Map([[name, secret]]),
  (secret, name) => new Headers([[name, secret]]),
  (secret, name) => new URLSearchParams([[name, secret]]),
  (secret) => new URLSearchParams({ code: secret, signature: secret }),
  (secret, name) => [[name, secret]],
  (secret, name) => ['Accept', '*/*', name, secret],
  (secret, name) => ({ name, value: secret }),
  (secret, name) => Object.assign(new Error('failed'), { [name]: secret }),
  (secret) => new URL(`https://app:${secret}@example.com/`),
  (secret) => new Request(`https://example.com/?a=${secret}`, { headers: { custom: secret } }),
  (secret) => Object.assign(new IncomingMessage(), { method: 'GET', url: '/', rawHeaders: ['custom', secret] }),
  (secret) => Object.assign(new EventEmitter(), { options: { custom: secret } }),
  (secret) => ({ text: 'select $1', values: [secret] }),
  (secret) => Buffer.from(secret),
];

const AROUND_TEXT = [
  (text) => text,
  (text) => new Error(text),
  (text) => new String(text),
  (text) => Symbol(text),
  (text) => ({ [text]: 1 }),
];

const AROUND_ANY = [
  (inner, noise) => ({ noise, inner }),
  (inner, noise) => [noise, inner],
  (inner) => new Set([inner]),
  (inner) => new Map([['inner', inner]]),
  (inner) => new Map([[inner, 1]]),
  (inner) => ({ toJSON: () => inner }),
  (inner) => new Error('failed', { cause: inner }),
  (inner) => new AggregateError([inner], 'failed'),
  (inner) => Object.assign(Object.create(null), { inner }),
];

const oneOf = (list) => fc.constantFrom(...list);
/** Long enough, at times, to put the secret across the place where a text is cut. */
const padding = fc
  .oneof(fc.nat(20), fc.integer({ min: 40, max: 720 }))
  .map((length) => 'word '.repeat(150).slice(0, length));

const inText = fc
  .tuple(oneOf(IN_TEXT), secrets, names, padding, padding, oneOf(AROUND_TEXT))
  .map(([plant, secret, name, before, after, hold]) => hold(`${before} ${plant(secret, name)} ${after}`));
const inObject = fc.tuple(oneOf(IN_OBJECTS), secrets, names).map(([plant, secret, name]) => plant(secret, name));

const noise = fc.jsonValue({ maxDepth: 1 }).filter((value) => !/[QZX]/.test(JSON.stringify(value)));
const values = fc
  .tuple(fc.oneof(inText, inObject), fc.array(fc.tuple(oneOf(AROUND_ANY), noise), { maxLength: 4 }))
  .map(([planted, layers]) => layers.reduce((inner, [hold, other]) => hold(inner, other), planted));

function outputFor(options) {
  let output;
  const write = (fields, message) => (output += `${message} ${JSON.stringify(fields)}\n`);
  const X = Log({ logger: { info: write, error: write }, ...options });
  const a = run('@X class A { give(it) { return it } fail(it) { throw it } } return new A()', { X });
  return (value) => {
    output = '';
    a.give(value);
    try {
      a.fail(value);
    } catch {
      // It has been logged.
    }
    return output;
  };
}

test('a planted secret never reaches the output', () => {
  const outputOf = outputFor({});
  const property = fc.property(values, (value) => {
    const output = outputOf(value);
    expect(output).toMatch(/^A\.give called .*\nA\.give returned .*\nA\.fail called .*\nA\.fail threw .*\n$/);
    expect(output).not.toMatch(LEAK);
  });
  fc.assert(property, { seed: SEED, numRuns: 3000, endOnFailure: true });
});

test('it does reach the output when no name is hidden', () => {
  const leaks = fc.sample(values, { seed: SEED, numRuns: 200 }).map(outputFor({ redact: [] }));
  expect(leaks.filter((output) => LEAK.test(output)).length).toBeGreaterThan(50);
});
