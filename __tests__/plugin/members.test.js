const { aspectsOf, defineAspect } = require('babel-plugin-aspects/runtime');
const { createSpy, logging, Stop, Through } = require('../support/aspects');
const { inEachMode, STANDARD } = require('../support/compile');

const Tenfold = defineAspect({ around: (_, proceed) => proceed() * 10 });

const PUBLIC = [
  ['@X m() { return 1 }', 'new A().m()', { name: 'm', kind: 'method', static: false }],
  ['@X static m() { return 1 }', 'A.m()', { name: 'm', static: true }],
  ['@X get m() { return 1 }', 'new A().m', { kind: 'getter' }],
  ['@X static get m() { return 1 }', 'A.m', { kind: 'getter', static: true }],
  ['@X "a b"() { return 1 }', 'new A()["a b"]()', { name: 'a b' }],
  ['@X 0x10() { return 1 }', 'new A()[16]()', { name: '16' }],
  ['n = 1; @X m = () => this.n', '(0, new A().m)()', { name: 'm', kind: 'method' }],
  ['@X m = function () { return this.n }', 'new A().m.call({ n: 1 })', { name: 'm' }],
  ['@X m = (() => 1) as any', 'new A().m()', { name: 'm' }],
  ['static n = 1; @X static m = () => this.n', 'A.m()', { static: true }],
];
const STANDARD_ONLY = [
  ['@X [key]() { return 1 }', 'new A()[key]()', { name: Symbol.for('key') }],
  ['@X [1 + 1] = () => 1', 'new A()[2]()', { name: '2' }],
  ['@X accessor m = 1', 'new A().m', { kind: 'getter' }],
  ['@X static accessor m = 1', 'A.m', { kind: 'getter', static: true }],
  ['@X accessor [key] = 1', 'new A()[key]', { name: Symbol.for('key') }],
];
const PRIVATE = [
  ['@X #m() { return 1 } k() { return this.#m() }', 'new A().k()', { name: '#m', private: true }],
  ['@X static #m() { return 1 } static k() { return A.#m() }', 'A.k()', { name: '#m', private: true, static: true }],
  ['@X get #m() { return 1 } k() { return this.#m }', 'new A().k()', { name: '#m', kind: 'getter' }],
  ['@X #m = () => 1; k() { return this.#m() }', 'new A().k()', { name: '#m', private: true }],
  ['@X accessor #m = 1; k() { return this.#m }', 'new A().k()', { name: '#m', kind: 'getter' }],
];

function checkMember(run, definition, use, member) {
  const { Spy, seen } = createSpy();
  const source = `${definition}; return ${use}`;
  expect(run(source, { X: Spy, key: Symbol.for('key') })).toBe(1);
  expect(seen.exits).toEqual([1]);
  expect(seen.calls[0].member).toMatchObject({ className: 'A', ...member });
  expect(run(source, { X: Tenfold, key: Symbol.for('key') })).toBe(10);
}

inEachMode((run, { decorators }) => {
  const isStandard = decorators === '2023-11';

  test.each(isStandard ? [...PUBLIC, ...STANDARD_ONLY, ...PRIVATE] : PUBLIC)('advises %s', (body, use, member) => {
    checkMember(run, `class A { ${body} }`, use, member);
  });

  test.each([...PUBLIC, ...STANDARD_ONLY].filter(([body]) => isStandard || !body.includes('accessor')))(
    'advises from the class: %s',
    (body, use, member) => {
      checkMember(run, `@X class A { ${body.replace('@X', '')} }`, use, member);
    },
  );

  test('an aspect on a getter or a setter covers that half', () => {
    const { Spy, seen } = createSpy();
    run('class A { @Spy get a() {} set a(v) {} get b() {} @Spy set b(v) {} } const x = new A(); x.a = x.b; x.b = x.a', {
      Spy,
    });
    expect(seen.calls.map(({ member }) => `${member.kind} ${member.name}`)).toEqual(['getter a', 'setter b']);
  });

  test("a class's aspect covers its contract and nothing else", () => {
    const { Spy, seen } = createSpy();
    const source = `
      class Base { inherited() {} }
      @Spy class A extends Base {
        constructor() { super(); }
        data = 1;
        public open() { this.#secret(); this.hidden(); this.guarded(); this.field(); this.other(); this.inherited(); }
        other() {}
        #secret() {}
        private hidden() {}
        @Through protected guarded() {}
        private field = () => {};
      }
      new A().open();`;
    run(source, { Spy, Through });
    expect(seen.names).toEqual(['open', 'other']);
  });

  test('an override has only its own aspects', () => {
    const log = [];
    const source =
      '@a class A { m() {} k() {} } class B extends A { m() {} @b k() { super.k() } } new B().m(); new B().k()';
    run(source, { a: logging(log, 'a'), b: logging(log, 'b') });
    expect(log).toEqual(['entry b', 'entry a', 'exit a', 'exit b']);
  });

  test("a field's function keeps its name and length, and each instance has its own", () => {
    const source =
      '@Through class A { constructor(n) { this.n = n } handle = (a, b) => this.n } return [new A(1), new A(2)]';
    const [first, second] = run(source, { Through });
    expect([first.handle(), second.handle(), first.handle.name, first.handle.length]).toEqual([1, 2, 'handle', 2]);
  });

  test('a computed key is evaluated once, in its turn', () => {
    const log = [];
    const key = (name) => ({ toString: () => (log.push(name), name) });
    const { Spy, seen } = createSpy();
    run('@Spy class A { [key("a")]() {} [key("b")]() {} } new A().b()', { Spy, key });
    expect([log, seen.names]).toEqual([['a', 'b'], ['b']]);
  });

  test.each([
    ['in a namespace', 'namespace N { @X export class A { m() { return 1 } } } return new N.A().m()'],
    [
      'with overloads and abstract members',
      '@X abstract class A { abstract k(): void; m(a: string): number; m(a) { return 1 } } return new A().m()',
    ],
    [
      'that extends an awaited value',
      'return (async () => new (class extends (await Object) { @X m() { return 1 } })().m())()',
    ],
    ['that extends a woven expression', 'class A extends (class { @X m() { return 1 } }) {} return new A().m()'],
    ['in a branch with no block', 'let A; if (X) A = class { @X m() { return 1 } }; else A = null; return new A().m()'],
  ])('advises a class %s', async (_, source) => {
    expect(await run(source, { X: Tenfold })).toBe(10);
  });

  describe('static initialisers', () => {
    test.each([
      'class A { @X static make() { return 1 } static one = A.make() }',
      '@X class A { static make() { return 1 } static one = this.make() }',
      '@X class A { static make() { return 1 } static { this.one = this.make() } }',
      '@X class A { make = () => 1; static one = new this().make() }',
      '@X class A { static make = () => 1; static one = this.make() }',
    ])('run hooks in %s', (definition) => {
      checkMember(run, definition, 'A.one', { name: 'make' });
    });

    test("keep an inner class's name", () => {
      expect(run('@Through class A { m() {} static Inner = class {} } return A.Inner.name', { Through })).toBe('Inner');
    });
  });

  describe('class expressions', () => {
    test.each([
      ['const A = class { @X m() {} }; return A', 'A'],
      ['let A; A = @X class { m() {} }; return A', 'A'],
      ['const A = class Own { @X m() {} }; return A', 'Own'],
      ['return { Inner: class { @X m() {} } }.Inner', 'Inner'],
      ['return (({ A = class { @X m() {} } }) => A)({})', 'A'],
      ['class Outer { Inner = class { @X m() {} } } return new Outer().Inner', 'Inner'],
      ['class Outer { @X static k() {} static Inner = class { @X m() {} } } return Outer.Inner', 'Inner'],
    ])('keep their name in %s', (source, name) => {
      const { Spy, seen } = createSpy();
      const Class = run(source, { X: Spy });
      new Class().m();
      expect([Class.name, seen.calls[0].member.className]).toEqual([name, name]);
    });

    test.each([
      ['export default class { @X m() {} }', 'default'],
      ['export default class A { @X m() {} }', 'A'],
      ['@X export default class A { m() {} }', 'A'],
    ])('work in %s', (source, className) => {
      const { Spy, seen } = createSpy();
      new (run(source, { X: Spy }).default)().m();
      expect(seen.calls[0].member.className).toBe(className);
    });

    test('still see the outer variable of their own name', () => {
      expect(
        run('let A = class { @Through m() { return A } }; const a = new A(); A = 5; return a.m()', { Through }),
      ).toBe(5);
    });

    test.each([
      ['a mixin', 'const make = (X) => class { @X m() {} }; return aspects.map(make)'],
      ['a function', 'function make(X) { @X class A { m() {} } return A } return aspects.map(make)'],
      ['a loop', 'const made = []; for (const X of aspects) made.push(class { @X m() {} }); return made'],
      [
        'a loop with a label',
        'const made = []; top: for (var X of aspects) { class A { @X m() {} } made.push(A); continue top } return made',
      ],
      [
        "a loop's head",
        'const made = []; for (let i = 0, X; (X = aspects[i++]); made.push(class { @X m() {} })); return made',
      ],
      [
        'a field',
        'let X; class Outer { A = class { @X m() {} } } return aspects.map((each) => ((X = each), new Outer().A))',
      ],
      ['a default', 'const make = (X, A = class { @X m() {} }) => A; return aspects.map((X) => make(X))'],
      ['a switch', 'return aspects.map((X) => { switch (1) { case 1: class A { @X m() {} } return A } })'],
    ])('have aspects of their own each time %s makes one', (_, source) => {
      const log = [];
      const classes = run(source, { aspects: [logging(log, 'a'), logging(log, 'b')] });
      classes.forEach((Class) => new Class().m());
      expect(log).toEqual(['entry a', 'exit a', 'entry b', 'exit b']);
    });
  });

  describe('other decorators', () => {
    const wrapper = (log, name) => (target, context, descriptor) => {
      const original = descriptor ? descriptor.value : target;
      function value(...args) {
        log.push(name);
        return original.apply(this, args);
      }
      return descriptor ? { ...descriptor, value } : value;
    };
    const compose =
      (...parts) =>
      (...args) =>
        void parts.toReversed().forEach((part) => part(...args));

    test('wrap the advised member, once each even under around', () => {
      const log = [];
      const Twice = defineAspect({ around: (_, proceed) => (proceed(), proceed()) });
      const scope = { log, Twice, above: wrapper(log, 'above'), below: wrapper(log, 'below') };
      run('@Twice class A { @above @Twice @below m() { log.push("body") } } new A().m()', scope);
      expect(log).toEqual(['above', 'below', 'body', 'body']);
    });

    test('that are ignored wrap it once too', () => {
      const log = [];
      const require = (source) => (source === 'mobx' ? { action: wrapper(log, 'action') } : module.require(source));
      run(
        'const { action } = require("mobx"); @Through class A { @action m() {} @Through @action k() {} } new A().m(); new A().k()',
        { Through, require },
      );
      expect(log).toEqual(['action', 'action']);
    });

    test('alone change nothing', () => {
      const promise = Promise.resolve();
      const a = run('@other class A { @other m() { return promise } k() { throw "same" } } return new A()', {
        other() {},
        promise,
      });
      expect(a.m()).toBe(promise);
      expect(() => a.k()).toThrow('same');
      expect(aspectsOf(a.constructor)).toEqual([]);
    });

    test('get the this that they would get unwoven', () => {
      const receivers = [];
      const tools = {
        mark() {
          receivers.push(this === tools);
        },
      };
      for (const woven of [true, false]) run('class A { @tools.mark m() {} }', { tools }, { woven });
      expect(receivers).toEqual([isStandard, isStandard]);
    });

    test('may be composed of aspects', () => {
      const log = [];
      const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => logging(log, name));
      run('@outer class A { @b @inner m() {} } new A().m()', { b, outer: compose(a), inner: compose(c, d) });
      expect(log.slice(0, 4)).toEqual(['entry a', 'entry b', 'entry c', 'entry d']);
    });

    test('may replace the class', () => {
      const replace = (Class) => class extends Class {};
      const Replaced = run('@Tenfold @replace @Through class A { m() { return 1 } } return A', {
        Tenfold,
        Through,
        replace,
      });
      expect(new Replaced().m()).toBe(10);
      expect(aspectsOf(Replaced).map(({ aspects }) => aspects)).toEqual([[Tenfold, Through]]);
    });

    test('cannot pass an aspect to a class that was not woven', () => {
      const leak = () => void run('class Other { @Stop m() {} }', { Stop }, { woven: false });
      expect(() => run('class A { @leak m() {} }', { leak })).toThrow(/Stop is on m, which was not woven/);
    });

    if (!isStandard) {
      test('may visit each member of a class', () => {
        const each = (Class) => void Stop(Class.prototype, 'm', Object.getOwnPropertyDescriptor(Class.prototype, 'm'));
        expect(
          run('@each class A { m() { return 1 } k() { return 2 } } return [new A().m(), new A().k()]', { each }),
        ).toEqual([undefined, 2]);
      });

      test('report an aspect that they apply too late for a static initialiser', () => {
        const source = 'class A { @guard static make() {} static one = A.make() }';
        expect(() => run(source, { guard: compose(Stop) })).toThrow(/A\.make was called before Stop was applied/);
      });
    }
  });
});

inEachMode((run) => {
  test('an accessor has both halves advised, and other decorators still get an accessor', () => {
    const { Spy, seen } = createSpy();
    const double = (_, { kind }) => ({ init: (value) => (kind === 'accessor' ? value * 2 : NaN) });
    expect(
      run('class A { @Spy @double accessor x = 1 } const a = new A(); a.x += 1; return a.x', { Spy, double }),
    ).toBe(3);
    expect(seen.calls.map(({ member, parameters }) => [member.kind, parameters])).toEqual([
      ['getter', {}],
      ['setter', { value: 3 }],
      ['getter', {}],
    ]);
  });

  test('a stopped setter stores nothing', () => {
    const ReadOnly = defineAspect({ onEntry: ({ member }) => member.kind !== 'setter' });
    expect(run('@ReadOnly class A { accessor x = 1 } const a = new A(); a.x = 2; return a.x', { ReadOnly })).toBe(1);
  });

  test.each([
    ['export default class { @Through m() {} }', 'default'],
    ['const key = "made"; export default { [key]: class { @Through m() {} } }[key]', 'made'],
    ['export default { "a b": class { @Through m() {} } }["a b"]', 'a b'],
  ])('%s is named %s', (source, name) => {
    expect(run(source, { Through }).default.name).toBe(name);
  });
}, STANDARD);
