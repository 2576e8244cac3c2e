// Constructors and private members, which a pointcut reaches with `include`.
const ts = require('typescript');
const { aspectsOf, defineAspect } = require('babel-plugin-aspects/runtime');
const { collectWarnings, createSpy, Stop, Swallow, Through, thrownBy } = require('../support/aspects');
const { execute, MODES } = require('../support/compile');
const { compile, load } = require('../support/functions');

collectWarnings();
const including = (include, source, settings, members) =>
  compile(source, { pointcuts: [{ functions: undefined, include, members }], ...settings }).code;
const runWith = (X, source, settings = { alone: true }) =>
  load(including(['constructors'], source, settings, 'constructor'), { X });

// The engine itself says what each should return.
const PROGRAMS = {
  'super() in a branch, an expression and an arrow': `
    class A { constructor(a) { this.a = a } }
    class B extends A { constructor(x) { if (x) super(1); else super(2) } }
    class C extends A { constructor() { const self = super(3); self.same = self === this } }
    class D extends A { constructor() { const start = () => super(4); start() } }
    return [new B(true), new B(false), new C(), new D()].map((each) => ({ ...each }));`,
  'an object that is returned': `
    class A { constructor(x) { if (x) return { other: true }; this.own = true; return 5 } }
    class B extends A { constructor() { try { return { early: true } } catch {} } }
    class C extends A { constructor() { super(); for (;;) try { return { lost: true } } finally { break } } }
    return [new A(true), new A(false), new B(), new C()].map((each) => ({ ...each }));`,
  'new.target and arguments': `
    class A { constructor() { this.made = [new.target.name, ...arguments] } }
    class B extends A { constructor() { super(...arguments) } }
    return [new A(1).made, new B(2, 3).made, B.length];`,
  'field initialisers': `
    const log = [];
    class A { a = log.push('a'); constructor() { log.push('A') } }
    class B extends A { b = log.push('b'); constructor() { log.push('before'); super(); log.push('B') } }
    new B(); return log;`,
  'an instance that has a then': `
    let asked = 0;
    class A { constructor() {} then() { asked++ } }
    return [new A() instanceof A, asked];`,
};

describe.each([{ title: 'the plugin alone', alone: true }, MODES[0], MODES[3]])('$title', (mode) => {
  test.each(Object.entries(PROGRAMS))('%s', (_, source) => {
    const { Spy, seen } = createSpy({ onSettled() {} });
    expect(runWith(Spy, source, mode)).toEqual(execute(source));
    expect(seen.entries.length).toBeGreaterThan(0);
    expect(seen.exits).toHaveLength(seen.entries.length);
  });
});

test("the engine's own errors stay, and a subclass of Promise is not waited for", () => {
  const { Spy } = createSpy({ onSettled() {} });
  const make = (body) => runWith(Spy, `return class extends Promise { constructor(run) { ${body} } }`);
  expect(thrownBy(() => new (make(''))()).name).toBe('ReferenceError');
  expect(thrownBy(() => new (make('super(() => {}); return 1'))()).name).toBe('TypeError');
  const Own = make('super(run)');
  expect(new Own(() => {})).toBeInstanceOf(Own);
});

test('hooks see the parameters, and the target once super() has returned', () => {
  const seen = [];
  const note = (hook) => (call) => void seen.push([hook, call.member.className, call.target?.a, call.returnValue?.a]);
  const X = defineAspect({ onEntry: note('entry'), onError: note('error'), onExit: note('exit') });
  const B = runWith(
    X,
    `class A { a = 0; constructor(a) { this.a = a } }
     return class B extends A { constructor(a) { if (!a) throw 'early'; super(a) } }`,
  );
  new B(1);
  expect(thrownBy(() => new B(0))).toBe('early');
  expect(seen).toEqual([
    ['entry', 'B', undefined, undefined],
    ['entry', 'A', 0, undefined],
    ['exit', 'A', 1, 1],
    ['exit', 'B', 1, 1],
    ['entry', 'B', undefined, undefined],
    ['error', 'B', undefined, undefined],
    ['exit', 'B', undefined, undefined],
  ]);
  expect(aspectsOf(B)).toMatchObject([{ member: { name: 'constructor', parameterNames: ['a'] }, aspects: [X] }]);
});

describe('parameter properties get what an entry hook assigns', () => {
  const source = `class A { constructor(private a: number, readonly b = 2) {} }
    export class B extends A { d = this.c; constructor(public c: number) { const a = 1; super(a); if (c) return; } }`;
  const X = defineAspect({
    onEntry({ parameters }) {
      for (const key in parameters) parameters[key] *= 10;
    },
  });
  const byTypeScript = () => {
    const woven = including(['constructors'], source, { alone: true, parserOpts: { plugins: ['typescript'] } });
    return ts.transpileModule(woven, { compilerOptions: { target: 'es2020', module: 'commonjs' } }).outputText;
  };

  test('under tsc', () =>
    expect({ ...new (load(byTypeScript(), { X }).B)(3) }).toEqual({ a: 10, b: 20, c: 30, d: 30 }));
  test('under Babel', () => expect(new (runWith(X, source, {}).B)(3)).toMatchObject({ a: 10, b: 20, c: 30 }));
});

describe('what a constructor cannot do is an error', () => {
  const source = 'return class A { constructor(log) { log.push("ran"); throw "own" } }';

  test.each([
    [Stop, /onEntry of Stop returned false, which cannot stop a constructor, so A.constructor did not run/],
    [defineAspect({ onEntry: () => Promise.reject(new Error('late')) }), /a promise, which a constructor cannot wait/],
  ])('being stopped', (X, message) => {
    const log = [];
    expect(() => new (runWith(X, source))(log)).toThrow(message);
    expect(log).toEqual([]);
  });

  test('having its error swallowed', () => {
    const error = thrownBy(() => new (runWith(Swallow, source))([]));
    expect([error.message, error.cause]).toEqual([expect.stringMatching(/A.constructor cannot be swallowed/), 'own']);
  });

  test('one vote to swallow among others changes nothing', () => {
    const pointcuts = ['X', 'Y'].map((aspect) => ({ aspect, functions: undefined, include: 'constructors' }));
    const { code } = compile(source, { pointcuts, alone: true });
    const { Spy } = createSpy();
    for (const scope of [
      { X: Spy, Y: Swallow },
      { X: Swallow, Y: Spy },
    ]) {
      expect(thrownBy(() => new (load(code, scope))([]))).toBe('own');
    }
  });

  test('running under around', () => {
    expect(() => runWith(Through, source)).toThrow(/around of Through cannot advise A.constructor.*'!constructor'/);
  });
});

describe.each(MODES)('private members, under $title', (mode) => {
  const source = `class A {
    #n = 1;
    first = this.#add(1);
    static count = A.#make();
    #add(by) { return (this?.#n ?? 0) + by }
    #arrow = () => 'arrow';
    get #size() { return this.#n }
    set #size({ to }) { this.#n = to }
    static #make() { return 'made' }
    static get #kind() { return 'kind' }
    private hidden() { return 'hidden' }
    protected shared() { return 'shared' }
    run() {
      this.#size = { to: 5 };
      return [this.first, A.count, this.#add(1), [2].map(this.#add), this.#arrow(), this.#size, A.#kind, this.hidden(), this.shared()];
    }
  } return A;`;

  test('are advised, also under around', () => {
    const code = including(['private'], source, mode);
    const { Spy, seen } = createSpy();
    for (const X of [Spy, Through]) {
      expect(new (load(code, { X }))().run()).toEqual([2, 'made', 6, [2], 'arrow', 5, 'kind', 'hidden', 'shared']);
    }
    expect([...new Set(seen.names)].sort().join(' ')).toBe('#add #arrow #kind #make #size hidden run shared');
  });
});

test('a pattern picks a private member as #name, and include adds only what it lists', () => {
  const source = 'class A { constructor() {} #a() {} #b() {} private c() {} d() {} }';
  const names = (include, members) =>
    compile(source, { pointcuts: [{ functions: undefined, include, members }] }).metadata.aspects.map(
      ({ name }) => name,
    );
  expect([names('private', '#a'), names('private'), names('constructors'), names(undefined)]).toEqual([
    ['#a'],
    ['#a', '#b', 'c', 'd'],
    ['constructor', 'd'],
    ['d'],
  ]);
});

test("without covers the new places, and a class's own aspect still leaves them alone", () => {
  const { Spy } = createSpy();
  const listed = (source) =>
    aspectsOf(load(including(['private', 'constructors'], `${source} return A`), { X: Stop, Spy })).map(
      ({ member, aspects }) => [member.name, ...aspects],
    );
  expect(listed('@without(X) @Spy class A { constructor() {} #a() {} b() {} }')).toEqual([['b', Spy]]);
  expect(listed('class A { @without() #a() {} #b() {} }')).toEqual([['#b', Stop]]);
});
