// An aspect may have fields and helpers of its own, and these must be told from hooks and settings.
const { defineAspect, useContainer, wrap } = require('babel-plugin-aspects/runtime');
const { collectWarnings } = require('../support/aspects');
const { run } = require('../support/compile');

const warnings = collectWarnings();
const refuse = () => false;

describe('a function whose name nearly is a hook', () => {
  test.each([
    ['onEntery', 'onEntry'],
    ['onEnrty', 'onEntry'],
    ['onentry', 'onEntry'],
    ['OnEntry', 'onEntry'],
    ['on_entry', 'onEntry'],
    ['onEntri', 'onEntry'],
    ['onEtry', 'onEntry'],
    ['arround', 'around'],
    ['aroud', 'around'],
    ['onErorr', 'onError'],
    ['onErrors', 'onError'],
    ['onExist', 'onExit'],
    ['onSetled', 'onSettled'],
    ['onSettle', 'onSettled'],
    ['forMembers', 'forMember'],
  ])('%s is a warning that names %s', (written, meant) => {
    defineAspect({ name: 'X', [meant === 'onExit' ? 'onEntry' : 'onExit']() {}, [written]: refuse });
    expect(warnings).toEqual([
      `babel-plugin-aspects: X: "${written}" has no effect. Write "${meant}" if that is what you meant.`,
    ]);
  });

  class Base {
    onEntry() {}
  }
  class Method extends Base {
    onEntery() {}
  }
  class Field extends Base {
    onEntery = refuse;
  }
  const definition = { onExit() {}, onEntery: refuse };

  test.each([
    ['the typed form', () => defineAspect()(definition)],
    ['a class, though its base has the hook', () => defineAspect(Method)],
    ["a class's field", () => defineAspect(Field)],
    ['an instance', () => defineAspect(new Method())],
    ['the hooks that forMember gives', () => defineAspect({ forMember: () => definition })],
  ])('is one warning in %s', (_, make) => {
    useContainer();
    run('class A { @X m() {} } new A().m(); new A().m()', { X: make() });
    expect(warnings).toEqual([expect.stringContaining('"onEntery" has no effect. Write "onEntry"')]);
  });

  test('is a warning in a definition that is used as it is', () => {
    wrap({ m() {} }, { aspects: [definition] });
    expect(warnings).toHaveLength(1);
  });
});

describe('a helper', () => {
  test.each(['onRetry', 'log', 'round', 'ground', '_onEntry', 'onEvent', 'onEntity', 'onEnd', 'format', 'on'])(
    '%s is no warning',
    (name) => {
      defineAspect({ onSettled() {}, [name]() {} });
      expect(warnings).toEqual([]);
    },
  );

  test('with a name that is near a hook is no warning if the aspect calls it', () => {
    class Audit {
      onEmit() {}
      onSettled() {
        this.onEmit();
      }
    }
    defineAspect(Audit);
    defineAspect({ onEdit() {}, onEntry: Audit.prototype.onSettled, onEmit() {} });
    expect(warnings).toEqual([expect.stringContaining('"onEdit"')]);
  });

  test('that is a value is no warning, and a getter is not run', () => {
    const read = jest.fn();
    defineAspect(Object.defineProperty({ onEntry() {}, onErrors: 3 }, 'total', { get: read }));
    expect([warnings, read.mock.calls]).toEqual([[], []]);
  });
});

describe('a field called requires', () => {
  const roles = ['admin'];
  class Roles {
    static requires = roles;
    onEntry({ target }) {
      return Roles.requires.includes(target.role);
    }
  }
  const definition = {
    requires: roles,
    onEntry({ target }) {
      return this.requires.includes(target.role);
    },
  };

  test.each([definition, Roles])("that the aspect's own code reads is its own, with a warning", (aspect) => {
    const A = run('class A { constructor(role) { this.role = role } @X m() { return "ran" } } return A', {
      X: defineAspect(aspect),
    });
    expect([new A('admin').m(), new A('guest').m()]).toEqual(['ran', undefined]);
    expect(warnings).toEqual([expect.stringContaining('If "requires" is a field for your own use, rename it.')]);
  });

  test('is otherwise the setting, and the error says to rename it', () => {
    const X = defineAspect({
      requires: roles,
      onEntry({ target }) {
        if (target.requiresLogin) throw new Error('This requires a role');
      },
    });
    expect(() => run('class A { @X m() {} }', { X })).toThrow(/requires the parameter "admin".*rename it/);
  });
});

test('the typed form makes the same aspect as the other, and checks its definition', () => {
  const X = defineAspect()({ name: 'X', onEntry: ({ parameters }) => parameters.amount < 5 });
  const a = run('class A { @X m(amount) { return amount } } return new A()', { X });
  expect([X.name, a.m(1), a.m(9)]).toEqual(['X', 1, undefined]);
  expect(() => defineAspect()({})).toThrow(/needs an aspect with a hook/);
  expect(() => run('class A { @X m() {} }', { X: defineAspect() })).toThrow(/needs an aspect/);
});
