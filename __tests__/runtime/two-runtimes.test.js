// An app may load the first release's runtime, through a library say, together with this one.
const { Log, Measure, Retry } = require('babel-plugin-aspects/aspects');
const current = require('babel-plugin-aspects/runtime');
const released = require('../released/runtime-1');
const { collectWarnings } = require('../support/aspects');
const { execute, MODERN, transform } = require('../support/compile');

const warnings = collectWarnings();

describe.each(MODERN)('under $title decorators', (mode) => {
  const on = (runtime, source, scope) => execute(transform(source, mode).code, { require: () => runtime, ...scope });

  test.each([
    ['released', released, current],
    ['current', current, released],
  ])("a class on the %s runtime takes the other's aspects, exemptions and aspectsOf", (_, own, other) => {
    const Double = other.defineAspect({ around: (_, proceed) => proceed() * 2 });
    const scope = { Double, without: other.without, composed: (...args) => Double(...args) };
    const A = on(
      own,
      '@Double class A { m() { return 1 } @without(Double) k() { return 1 } @without() @composed c() { return 1 } } return A',
      scope,
    );
    expect([new A().m(), new A().k(), new A().c()]).toEqual([2, 1, 2]);
    expect(other.aspectsOf(A).map(({ member, aspects }) => [member.name, aspects])).toEqual([
      ['m', [Double]],
      ['c', [Double]],
    ]);
    expect(warnings).toEqual([]);
  });

  describe('the released runtime skips nothing new', () => {
    const call = (X, member = 'm(amount) { return amount }') =>
      on(released, `class A { @X ${member} } return new A()`, { X });

    test('forMember, onSettled and nest run', () => {
      const seen = [];
      const Limit = current.defineAspect({
        forMember: () => ({ onEntry: ({ parameters }) => parameters.amount < 10 }),
      });
      const Watch = current.defineAspect({
        onSettled: (call) => (seen.push(call.returnValue), (call.returnValue = 'meddled')),
      });
      expect([call(Limit).m(1), call(Limit).m(99), call(Watch).m(2), call(current.nest([Watch, Limit])).m(99)]).toEqual(
        [1, undefined, 2, undefined],
      );
      expect(seen).toEqual([2, undefined]);
    });

    test('the ready-made aspects run', () => {
      const lines = [];
      const write = (_, message) => lines.push(message);
      const scope = {
        Log,
        Measure,
        Retry,
        logger: { info: write, error: write },
        report: ({ outcome }) => lines.push(outcome),
      };
      const source =
        'let n = 0; class A { @Log({ logger }) @Measure(report) @Retry() m() { if (++n < 3) throw n; return n } } return new A().m()';
      expect(on(released, source, scope)).toBe(3);
      expect(lines.sort()).toEqual(['A.m called', 'A.m returned', 'success']);
    });

    test('Log and Measure advise a generator, as they did', () => {
      const lines = [];
      const write = (_, message) => lines.push(message);
      const scope = {
        Log,
        Measure,
        logger: { info: write, error: write },
        report: ({ outcome }) => lines.push(outcome),
      };
      const source = '@Log({ logger }) @Measure(report) class A { *m() { yield 1 } } return [...new A().m()]';
      expect([on(released, source, scope), lines.sort()]).toEqual([[1], ['A.m called', 'A.m returned', 'success']]);
    });

    test('what it cannot do is an error, and the body does not run', () => {
      const Limit = current.defineAspect({ requires: ['sum'], onEntry() {} });
      expect(() => call(Limit).m(1)).toThrow(/requires the parameter "sum"/);
      expect(() => call(current.defineAspect({ forMember: () => ({ onError() {} }) })).m(1)).toThrow(/older release/);
      const Unforeseen = current.defineAspect({ onEntry() {}, forMember: () => ({ around() {} }) });
      expect(() => call(Unforeseen).m(1)).toThrow(/older release/);
      const X = current.defineAspect({ inherited: true, onEntry() {} });
      expect(() => on(released, '@X class A {}', { X })).toThrow(/older release/);
    });
  });
});
