const { aspectsOf, defineAspect, useContainer, wrap } = require('babel-plugin-aspects/runtime');
const { collectWarnings, throwing, thrownBy } = require('../support/aspects');
const { inEachMode, MODERN, run } = require('../support/compile');

const warnings = collectWarnings();
const WEAVE = 'import { weave } from "babel-plugin-aspects/runtime";';

describe('forMember', () => {
  inEachMode((run) => {
    test('runs once for each member, when the class is defined, and says how it came', () => {
      const seen = [];
      const X = defineAspect({ forMember: ({ name }, from) => void seen.push(`${name} ${from}`) });
      const A = run('@X class A { m() {} @X both() {} private hidden() {} } class B { @X k() {} } return A', { X });
      expect(seen).toEqual(['m class', 'both member', 'k member']);
      new A().m();
      expect(seen).toHaveLength(3);
    });
  }, MODERN);

  test('serves weave and wrap', () => {
    const seen = [];
    const X = defineAspect({ forMember: ({ name, kind }, from) => void seen.push(`${kind} ${name} ${from}`) });
    run(`${WEAVE} const load = weave([X], () => {})`, { X });
    const object = wrap(
      {
        m() {},
        get x() {
          return 1;
        },
      },
      { aspects: [X] },
    );
    expect(seen).toEqual(['function load member', 'method m wrap', 'getter x wrap']);
    expect([object.m(), object.x, seen.length]).toEqual([undefined, 1, 3]);
  });

  test("gives hooks, leaves the member alone, or keeps the aspect's own", () => {
    const X = defineAspect({
      around: () => 'own',
      forMember({ name, generator }) {
        if (generator) return false;
        return name === 'given'
          ? {
              answer: 'given',
              around() {
                return this.answer;
              },
            }
          : undefined;
      },
    });
    const A = run('@X class A { given() {} own() {} *alone() { yield "alone" } } return A', { X });
    expect([new A().given(), new A().own(), ...new A().alone()]).toEqual(['given', 'own', 'alone']);
    expect(aspectsOf(A).map(({ member, aspects }) => [member.name, aspects])).toEqual([
      ['given', [X]],
      ['own', [X]],
    ]);
  });

  test('can spare the clock for one member', () => {
    const X = defineAspect({ forMember: ({ name }) => ({ timed: name === 'timed', onExit() {} }) });
    const a = run('@X class A { timed() {} untimed() {} } return new A()', { X });
    const now = jest.spyOn(performance, 'now');
    a.untimed();
    expect(now).toHaveBeenCalledTimes(0);
    a.timed();
    expect(now).toHaveBeenCalledTimes(2);
    now.mockRestore();
  });

  test('fails the definition with what it throws', () => {
    const X = defineAspect({ forMember: throwing('no') });
    expect(thrownBy(() => run('class A { @X m() {} }', { X }))).toBe('no');
    expect(thrownBy(() => wrap({ m() {} }, { aspects: [X] }))).toBe('no');
  });

  test.each([
    [true, /forMember of X must return hooks, false or nothing, but gave A\.m this boolean/],
    [null, /this null/],
    [Promise.resolve({ onEntry() {} }), /this object/],
    [{ onEnter() {} }, /this object/],
    [{ onEnter() {}, onExit() {} }, /"onEnter" of X must be onEntry/],
    [{ around: 1 }, /"around" of X must be a function/],
  ])('may not return %p', (answer, message) => {
    expect(() => run('class A { @X m() {} }', { X: defineAspect({ name: 'X', forMember: () => answer }) })).toThrow(
      message,
    );
  });

  test('of an aspect class may be static, and then no instance is made before the first call', () => {
    const log = [];
    class Audit {
      static forMember({ name }) {
        return name === 'm' ? undefined : false;
      }
      constructor(prefix) {
        this.prefix = prefix;
      }
      onSettled({ member }) {
        log.push(this.prefix + member.name);
      }
    }
    const a = run('@X class A { m() {} k() {} } return new A()', { X: defineAspect(Audit) });
    useContainer((type) => new type('injected '));
    [a.m(), a.k()];
    useContainer();
    expect(log).toEqual(['injected m']);
  });

  test('of an aspect class may be a method', () => {
    class Answer {
      answer = 42;
      forMember() {
        return { around: () => this.answer };
      }
    }
    expect(run('class A { @X m() {} } return new A().m()', { X: defineAspect(Answer) })).toBe(42);
  });
});

describe('requires', () => {
  const Limit = defineAspect({
    name: 'Limit',
    requires: ['amount'],
    onEntry: ({ parameters }) => parameters.amount < 100,
  });

  test.each([
    'class A { @Limit pay(to, sum) {} }',
    '@Limit class A { fine(amount) {} pay(to, sum) {} }',
    'class A { @Limit pay = ({ to, amount: sum }) => {} }',
    'class A { @(nest([Limit])) pay(to, sum) {} }',
  ])('fails the definition of %s', (source) => {
    expect(() => run(source, { Limit })).toThrow(
      /Limit requires the parameter "amount", but A\.pay has to, sum\. .*@without/,
    );
  });

  test('takes any name that the dictionary has, and asks nothing of an exempt member', () => {
    const a = run(
      '@Limit class A { m({ amount }) { return true } set x(amount) {} @without(Limit) k() {} private p() {} } return new A()',
      { Limit },
    );
    expect([a.m({ amount: 1 }), a.m({ amount: 1e6 })]).toEqual([true, undefined]);
  });

  test('holds for weave, and for wrap at once', () => {
    expect(() => run(`${WEAVE} const pay = weave([Limit], () => {})`, { Limit })).toThrow(
      /but pay has none with a name/,
    );
    const bank = { pay: () => true };
    expect(() => wrap(bank, { aspects: [Limit] })).toThrow(/Object\.pay has none with a name.*"contract"/);
    expect(wrap(bank, { aspects: [Limit], parameterNames: { pay: ['amount'] } }).pay(1)).toBe(true);
    expect(wrap(bank, { aspects: [{ requires: ['arg0'], onEntry() {} }] }).pay(1)).toBe(true);
  });

  test.each([{ requires: 'admin' }, { inherited: 'yes' }])(
    "%j may be the aspect's own field, so it is only a warning",
    (field) => {
      const X = defineAspect({
        name: 'X',
        ...field,
        around() {
          return this.requires ?? this.inherited;
        },
      });
      expect(run('class A { @X m() {} } return new A().m()', { X })).toBe(Object.values(field)[0]);
      expect(warnings).toEqual([expect.stringContaining(`X: "${Object.keys(field)}" has no effect`)]);
    },
  );
});

test.each([
  [{ require: ['amount'] }, /"require" has no effect\. Write "requires"/],
  [{ inherit: true }, /Write "inherited"/],
  [{ onSettle() {} }, /Write "onSettled"/],
  [
    {
      *onEntry() {
        yield;
      },
    },
    /"onEntry" is a generator, so its body never runs/,
  ],
])('%p in an aspect would do nothing, and is a warning', (fields, message) => {
  defineAspect({ onExit() {}, ...fields });
  expect(warnings).toEqual([expect.stringMatching(message)]);
});
