const { Stop, Swallow } = require('../support/aspects');
const { run } = require('../support/compile');

const stopped = (type, prelude = '', settings) =>
  run(`${prelude}; class A<C> { @Stop m<M>(x): ${type} {} } return [new A().m()]`, { Stop }, settings)[0];

const BOTH = [
  ['number', 0],
  ['bigint', 0n],
  ['boolean', false],
  ['string', ''],
  ['number[]', []],
  ['Array<string>', []],
  ['(string)', ''],
  ['void', undefined],
  ['any', undefined],
  ['number | void', undefined],
  ['string | null | void', undefined],
  ['string | null', null],
  ['number | string', null],
  ['{ a: number }', null],
  ['Date', null],
  ['"a" | "b"', null],
  ['true', null],
  ['[number]', null],
  ['M', null],
  ['C', null],
  ['ns.Thing', null],
  ['null', null],
];

describe('TypeScript', () => {
  test.each([
    ...BOTH,
    ['x is string', false],
    ['this is A', false],
    ['asserts x', undefined],
    ['asserts x is string', undefined],
    ['readonly string[]', []],
    ['ReadonlyArray<string>', []],
    ['unknown', undefined],
    ['undefined', undefined],
    ['number | undefined', undefined],
    ['never', null],
    ['Promise<number> | undefined', undefined],
    ['| number', 0],
  ])('%s gives %p', (type, expected) => {
    expect(stopped(type)).toStrictEqual(expected);
  });

  test.each([
    ['type Id = number', 'Id', 0],
    ['type A1 = A2; type A2 = string[]', 'A1', []],
    ['type Maybe<T> = T | undefined', 'Maybe<number>', undefined],
    ['type Same<T> = T', 'Same<Same<boolean>>', false],
    ['type Or<T = string> = T', 'Or', ''],
    ['type None = undefined', 'number | None', undefined],
    ['type Loop = Loop | Loop', 'Loop', null],
    ['type M = number; type C = number', 'M', null],
    ['type M = number; type Outer = M', 'Outer', 0],
    ['enum Colour { Red }', 'Colour', null],
    ['interface Array<T> {}', 'Array<number>', null],
    ['import type { Id } from "./ids"', 'Id', null],
    ['export type Id = number', 'Id', 0],
  ])('after `%s`, %s gives %p', (prelude, type, expected) => {
    expect(stopped(type, prelude)).toStrictEqual(expected);
  });

  test('the nearest alias counts, wherever in its block it stands', () => {
    const source = 'type Id = number; { class A { @Stop m(): Id {} } type Id = string; return [new A().m()] }';
    expect(run(source, { Stop })).toEqual(['']);
  });
});

describe('Flow', () => {
  test.each([...BOTH, ['?number', undefined], ['mixed', undefined], ['$ReadOnlyArray<string>', []]])(
    '%s gives %p',
    (type, expected) => {
      expect(stopped(type, '', { flow: true })).toStrictEqual(expected);
    },
  );

  test.each(['type Id = number', 'opaque type Id = number', 'type Of<T> = T; type Id = Of<number>'])(
    'follows `%s`',
    (prelude) => {
      expect(stopped('Id', prelude, { flow: true })).toBe(0);
    },
  );
});

test.each([
  ['m(): Promise<number>', 0],
  ['async m(): Promise<number>', 0],
  ['m(): Later<string>', ''],
  ['m(): Promise<Promise<boolean>>', false],
  ['m(): Promise<void>', undefined],
  ['async m()', undefined],
  ['async m(): Promise<Date>', null],
])('%s gives a promise of %p, stopped or swallowed', async (signature, expected) => {
  for (const [Aspect, body] of [
    [Stop, ''],
    [Swallow, 'throw 1'],
    [Swallow, 'return Promise.reject(1)'],
  ]) {
    const result = run(`type Later<T> = Promise<T>; class A { @Aspect ${signature} { ${body} } } return new A().m()`, {
      Aspect,
    });
    expect(result).toBeInstanceOf(Promise);
    expect(await result).toBe(expected);
  }
});

test('no annotation gives undefined, and each array is new', () => {
  const a = run('class A { @Stop none() { return 1 } @Stop list(): number[] {} } return new A()', { Stop });
  expect(a.none()).toBeUndefined();
  expect(a.list()).not.toBe(a.list());
});

test('getters, accessors and fields go by their own annotations', () => {
  const source = `type Count = () => number;
    @Stop class A { get a(): string {} accessor b: boolean = true; c = (): bigint => 1n; d: Count = () => 1; e: () => string = () => 'e' }
    const a = new A(); return [a.a, a.b, a.c(), a.d(), a.e()]`;
  expect(run(source, { Stop })).toEqual(['', false, 0n, 0, '']);
});

test('a generator finishes without yielding', async () => {
  const a = run(
    'class A { @Stop *g(): Iterable<number> { yield 1 } @Stop async *h(): AsyncIterable<number> { yield 1 } } return new A()',
    { Stop },
  );
  expect(a.g().next()).toEqual({ done: true, value: undefined });
  expect(await a.h().next()).toEqual({ done: true, value: undefined });
});
