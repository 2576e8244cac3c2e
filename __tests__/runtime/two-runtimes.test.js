// An app may load a released runtime, through a library say, together with this one.
const fs = require('node:fs');
const { Log, Measure, Retry } = require('babel-plugin-aspects/aspects');
const current = require('babel-plugin-aspects/runtime');
const released = require('../released/runtime-1');
const second = require('../released/runtime-2');
const { collectWarnings } = require('../support/aspects');
const { execute, MODERN, transform } = require('../support/compile');
const { compile } = require('../support/functions');

const warnings = collectWarnings();

describe.each(MODERN)('under $title decorators', (mode) => {
  const readFrozen = (name) => fs.readFileSync(`${__dirname}/../released/format-1/factories-${name}`, 'utf8');
  const outputs = {
    released: readFrozen(`${mode.decorators}.js`),
    current: transform(readFrozen('source.ts'), mode).code,
  };
  const on = (runtime, output = 'released') => execute(outputs[output], { require: () => runtime });

  test.each([
    ['first', 'current', 'released', released, current],
    ['second', 'current', 'released', second, current],
    ['current', 'first', 'released', current, released],
    ['current', 'first', 'current', current, released],
    ['current', 'second', 'current', current, second],
  ])("a class on the %s runtime takes the %s one's aspects, exemptions and aspectsOf, as %s output", (...row) => {
    const [output, own, other] = row.slice(2);
    const Double = other.defineAspect({ around: (_, proceed) => proceed() * 2 });
    const scope = { Double, without: other.without, composed: (...args) => Double(...args) };
    const A = on(own, output).mixed(scope);
    expect([new A().m(), new A().k(), new A().c()]).toEqual([2, 1, 2]);
    expect(other.aspectsOf(A).map(({ member, aspects }) => [member.name, aspects])).toEqual([
      ['m', [Double]],
      ['c', [Double]],
    ]);
    expect(warnings).toEqual([]);
  });

  test.each([released, second])('code compiled now fails to load on an older runtime, and skips no aspect', (older) => {
    expect(() => on(older, 'current').single(current.defineAspect({ onEntry() {} }))).toThrow(/classSiteV2/);
  });

  describe('the released runtime skips nothing new', () => {
    const call = on(released).single;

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
      const aspects = [Log({ logger: { info: write, error: write } }), Measure(({ outcome }) => lines.push(outcome))];
      expect(
        on(released)
          .flaky(...aspects, Retry())
          .m(),
      ).toBe(3);
      expect(lines.sort()).toEqual(['A.m called', 'A.m returned', 'success']);
    });

    test('Log and Measure advise a generator, as they did', () => {
      const lines = [];
      const write = (_, message) => lines.push(message);
      const aspects = [Log({ logger: { info: write, error: write } }), Measure(({ outcome }) => lines.push(outcome))];
      expect([
        [
          ...on(released)
            .generating(...aspects)
            .m(),
        ],
        lines.sort(),
      ]).toEqual([[1], ['A.m called', 'A.m returned', 'success']]);
    });

    test('what it cannot do is an error, and the body does not run', () => {
      const Limit = current.defineAspect({ requires: ['sum'], onEntry() {} });
      expect(() => call(Limit).m(1)).toThrow(/requires the parameter "sum"/);
      expect(() => call(current.defineAspect({ forMember: () => ({ onError() {} }) })).m(1)).toThrow(/older release/);
      const Unforeseen = current.defineAspect({ onEntry() {}, forMember: () => ({ around() {} }) });
      expect(() => call(Unforeseen).m(1)).toThrow(/older release/);
      const X = current.defineAspect({ inherited: true, onEntry() {} });
      expect(() => on(released).empty(X)).toThrow(/older release/);
    });
  });
});

test("the second release's aspects run on nested functions and constructors", () => {
  const seen = [];
  const X = second.nest([{ onEntry: ({ member }) => void seen.push(member.name) }]);
  const Y = second.defineAspect({ onSettled: ({ member }) => void seen.push(member.name) });
  const pointcuts = [{ include: 'nested' }, { aspect: 'Y', functions: undefined, include: 'constructors' }];
  const { code } = compile('class A { constructor() { (function inner() {})() } } new A();', { pointcuts });
  execute(code, { require: (source) => (source === './aspects.js' ? { X, Y } : current) });
  expect(seen).toEqual(['inner', 'constructor']);
});
