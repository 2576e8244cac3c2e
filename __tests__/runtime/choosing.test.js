const { aspectsOf, defineAspect } = require('babel-plugin-aspects/runtime');
const { logging, Stop, Through } = require('../support/aspects');
const { inEachMode, MODERN } = require('../support/compile');

const listed = (Class) =>
  aspectsOf(Class).map(({ member, aspects }) => `${String(member.name)}: ${aspects.map(({ name }) => name)}`);

inEachMode((run) => {
  const log = [];
  const scope = { a: logging(log, 'a'), b: logging(log, 'b'), early: logging(log, 'early', { order: -1 }) };

  test("without exempts a member from its class's aspects, but not from its own", () => {
    const A = run(
      `@a @b class A {
      all() {}
      @without(a) one() {}
      @without(a, b) both() {}
      @without() none() {}
      @without() @a own() {}
      @b @without(b) above = () => {}
    } return A`,
      scope,
    );
    expect(listed(A)).toEqual(['all: a,b', 'one: b', 'own: a', 'above: a,b']);
    log.length = 0;
    new A().none();
    new A().one();
    expect(log).toEqual(['entry b', 'exit b']);
  });

  test('enabled: false attaches nothing, woven or not', () => {
    const Off = defineAspect({ enabled: false, onEntry: () => false, around() {} });
    const source = '@Off class A { @Off m() { return 1 } *g() {} } return A';
    for (const woven of [true, false]) {
      const A = run(source, { Off }, { woven });
      expect([new A().m(), aspectsOf(A)]).toEqual([1, []]);
    }
  });

  test('aspectsOf lists members with their aspects in running order', () => {
    const A = run('class A { @a @early m() {} plain() {} @b static s() {} @a get x() {} } return A', scope);
    expect(listed(A)).toEqual(['m: early,a', 's: b', 'x: a']);
    expect(aspectsOf(A)[0].aspects[1]).toBe(scope.a);
  });

  test('aspectsOf lists what is inherited, and not what an override has unguarded', () => {
    const source = `
      @Stop class Base { kept() {} overridden() {} replaced() {} static overridden() {} }
      class Middle extends Base { overridden() {} }
      class Child extends Middle { @Through replaced() {} }
      return Child`;
    expect(listed(run(source, { Stop, Through }))).toEqual(['replaced: Through', 'kept: Stop', 'overridden: Stop']);
    expect(aspectsOf(run(source, { Stop, Through }))[2].member.static).toBe(true);
  });
}, MODERN);

test('aspectsOf takes any class, and nothing else', () => {
  expect(aspectsOf(Map)).toEqual([]);
  expect(() => aspectsOf(new Map())).toThrow('aspectsOf needs a class, but got object');
});
