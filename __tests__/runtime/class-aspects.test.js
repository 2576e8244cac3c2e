const { aspectsOf, defineAspect, useContainer, wrap } = require('babel-plugin-aspects/runtime');
const { Swallow, throwing, thrownBy } = require('../support/aspects');
const { run } = require('../support/compile');

afterEach(() => useContainer());

function setUp() {
  const made = [];
  class Sign {
    static order = 5;
    constructor(signature = 'new') {
      this.signature = signature;
      made.push(signature);
    }
    onExit(call) {
      call.returnValue = this.signature;
    }
  }
  const body = jest.fn();
  const Signed = defineAspect(Sign);
  const A = run('class A { @Signed @Swallow m() { body() } @Signed k() {} } return A', { Signed, Swallow, body });
  return { made, Sign, Signed, body, A, a: new A() };
}

test('a class is made once, on first use, and has static settings', () => {
  const { made, a, A, Signed } = setUp();
  expect(made).toEqual([]);
  expect([a.m(), a.k(), made]).toEqual(['new', 'new', ['new']]);
  expect(aspectsOf(A)[0].aspects).toEqual([Swallow, Signed]);
  expect(Signed.name).toBe('Sign');
});

test('useContainer takes effect each time, for woven and wrapped members', () => {
  const { a, Signed } = setUp();
  const wrapped = wrap({ m() {} }, { aspects: [Signed] });
  for (const signature of ['first', 'second']) {
    useContainer((type) => new type(signature));
    expect([a.m(), wrapped.m()]).toEqual([signature, signature]);
  }
  useContainer();
  expect(a.m()).toBe('new');
});

test.each([
  ['throws', throwing(new Error('no binding')), /no binding/],
  ['gives nothing', () => undefined, /onExit must be a method/],
  ['gives a promise', async (type) => new type(), /onExit must be a method/],
])('a container that %s names the aspect, and the body does not run', (_, container, reason) => {
  const { a, body } = setUp();
  useContainer(container);
  const { message } = thrownBy(() => a.m());
  expect(message).toMatch(/Could not make the aspect Sign/);
  expect(message).toMatch(reason);
  expect(body).not.toHaveBeenCalled();
  useContainer((type) => new type('mended'));
  expect(a.m()).toBe('mended');
});

test('a hook written as a field is never skipped', () => {
  class OnlyField {
    onEntry = () => false;
  }
  class Mixed extends OnlyField {
    onExit() {}
  }
  expect(() => defineAspect(OnlyField)).toThrow(/needs an aspect with a hook/);
  expect(() => wrap({ m() {} }, { aspects: [Mixed] }).m()).toThrow(/Mixed.*onEntry must be a method/);
});

test('useContainer refuses a container in place of a function', () => {
  expect(() => useContainer({ get() {} })).toThrow(/needs a function, such as \(type\) => container\.get\(type\)/);
});
