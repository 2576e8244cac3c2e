const { inspect } = require('node:util');
const { z } = require('zod');
const { Log, Retry, Validate } = require('babel-plugin-aspects/aspects');
const { nest, wrap } = require('babel-plugin-aspects/runtime');
const { thrownBy } = require('../support/aspects');
const { inEachMode, MODERN, run } = require('../support/compile');
const { createPino, instance, watchWarnings } = require('../support/ready-made');

const expectWarnings = watchWarnings();
const digits = z.string().regex(/^\d+$/).transform(Number);
const slowly = digits.refine(async (value) => value < 100);

inEachMode((run) => {
  test('the body gets the parsed values', () => {
    const X = Validate({ id: digits, page: z.number().default(1), tags: z.array(z.string().trim()) });
    const a = run('class A { @X m({ id }, page, other, ...tags) { return [id, page, other, tags] } } return new A()', {
      X,
    });
    expect(a.m({ id: '7' }, undefined, 'as is', ' a ')).toEqual([7, 1, 'as is', ['a']]);
  });
});

test('a failure names the member and the parameter, has the issues, and runs no body', () => {
  const body = jest.fn();
  const X = Validate({ user: z.object({ age: z.number() }) });
  const error = thrownBy(() => instance(X, 'save(user) { body() }', { body }).save({ age: 'old' }));
  expect(error).toBeInstanceOf(TypeError);
  expect([error.name, error.message, error.parameter]).toEqual([
    'ValidationError',
    'The parameter "user" of A.save is not valid.',
    'user',
  ]);
  expect(error.issues).toMatchObject([{ code: 'invalid_type', path: ['age'] }]);
  expect(body).not.toHaveBeenCalled();
});

test('the value shows nowhere that the error is printed, though the schema quotes it', () => {
  const X = Validate({}, { returns: z.number({ error: ({ input }) => `${input} is no number` }) });
  const { logger, lines } = createPino();
  const error = thrownBy(() => instance(nest([Log({ logger }), X]), 'm() { return "hunter2" }').m());
  expect([error.message, error.issues[0].message]).toEqual(['The result of A.m is not valid.', 'hunter2 is no number']);
  expect(inspect(error) + JSON.stringify([error, lines])).not.toContain('hunter2');
});

test.each(['async m(a, b) { return `${a + b}` }', 'm(a, b): Promise<string> { return Promise.resolve(`${a + b}`) }'])(
  '%s waits for a schema',
  async (member) => {
    const a = instance(Validate({ a: slowly, b: digits }, { returns: slowly }), member);
    expect(await a.m('1', '2')).toBe(3);
    await expect(a.m('100', '2')).rejects.toMatchObject({ parameter: 'a' });
    await expect(a.m('1', 'x')).rejects.toMatchObject({ parameter: 'b' });
    await expect(a.m('99', '2')).rejects.toMatchObject({ name: 'ValidationError', parameter: undefined });
  },
);

test.each([
  [{ a: slowly }, {}],
  [{}, { returns: slowly }],
])('a member that cannot wait lets nothing through unchecked', (schemas, options) => {
  expect(() => instance(Validate(schemas, options), 'm(a) { return a }').m('100')).toThrow('A.m cannot wait for');
});

test('the result of a query is checked when it is awaited', async () => {
  const query = { then: (resolve) => Promise.resolve('7').then(resolve), where: () => 'narrowed' };
  const a = instance(Validate({}, { returns: digits }), 'm() { return query }', { query });
  expect([await a.m(), a.m().where()]).toEqual([7, 'narrowed']);
  expectWarnings(/A\.m: its result was used without being awaited/);
});

test('inside a Retry, a value is parsed once', () => {
  const X = nest([Retry(), Validate({ id: digits })]);
  expect(instance(X, 'n = 0; m(id) { if (++this.n < 3) throw 1; return id }').m('7')).toBe(7);
});

test('inside a Retry, each of two parses a value once, and again when onRetry has changed it', () => {
  const onRetry = (_, attempt, { parameters }) => void (attempt === 2 && (parameters.amount = 2.001));
  const [cents, whole] = [(amount) => amount * 100, Math.round].map((convert) => z.number().transform(convert));
  const X = nest([
    Retry({ attempts: 4, onRetry }),
    Validate({ amount: cents }),
    Validate({ amount: whole, id: digits }),
  ]);
  const a = instance(X, 'seen = []; m(amount, id) { if (this.seen.push(amount + id) < 4) throw 1; return this.seen }');
  expect(a.m(19.99, '1')).toEqual([2000, 2000, 201, 201]);
});

test('it serves a setter, a generator and a wrapped method', () => {
  const X = Validate({ value: digits });
  const a = instance(X, 'set x(amount) { this.y = amount } *m(value) { yield value }');
  a.x = '1';
  const client = wrap({ m: (value) => value }, { aspects: [X], parameterNames: { m: ['value'] } });
  expect([a.y, ...a.m('2'), client.m('3')]).toEqual([1, 2, 3]);
});

test.each([
  [() => instance(Validate({ amount: digits }), 'pay(sum) {}'), /amount.*sum/],
  [() => Validate(z.object({})), 'Validate needs a schema for each parameter, by name'],
  [() => Validate({ id: Number }), '"id" of Validate must be a Standard Schema'],
  [() => Validate({}), 'Validate has nothing to check'],
  [() => Validate({}, { returns: true }), '"returns" of Validate must be a Standard Schema'],
  [() => run('class A { @X *m() {} }', { X: Validate({}, { returns: digits }) }), 'cannot advise the generator A.m'],
])('%s is refused', (action, message) => {
  expect(action).toThrow(message);
});

inEachMode((run) => {
  test('without its call it says so', () => {
    expect(() => run('class A { @Validate m() {} }', { Validate })).toThrow('@Validate(');
  });
}, MODERN);
