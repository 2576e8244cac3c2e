const { aspectsOf, defineAspect, nest } = require('babel-plugin-aspects/runtime');
const { collectWarnings, Stop } = require('../support/aspects');
const { inEachMode, MODERN } = require('../support/compile');

const warnings = collectWarnings();

function Role(name, order) {
  return defineAspect({ name, order, group: Role, onEntry() {} });
}
const Loose = (name) => defineAspect({ name, onEntry() {} });
const listed = (Class) =>
  aspectsOf(Class).map(({ member, aspects }) => `${member.name}: ${aspects.map(({ name }) => name)}`);

inEachMode((run) => {
  const scope = { Role, Loose, Stop, admin: Role('admin'), owner: Role('owner') };
  const define = (source, more) => listed(run(`${source} return A`, { ...scope, ...more }));

  test('without takes a group, or an aspect that stands for its group if it is not there itself', () => {
    const source = `@admin @owner @Stop class A {
      @without(Role) group() {}
      @without(admin) one() {}
      @without(Role('other')) alike() {}
      @without(Role) @Role('own') replaced() {}
    }`;
    expect(define(source)).toEqual(['group: Stop', 'one: owner,Stop', 'alike: Stop', 'replaced: Stop,own']);
    expect(warnings).toEqual([]);
  });

  test('a group may be a name, and reaches into a nest', () => {
    const Named = defineAspect({ name: 'Named', group: 'billing', onEntry() {} });
    const X = nest([Named, Role('layer')], { name: 'X' });
    expect(define('@X class A { @without("billing") a() {} @without(Role) b() {} }', { X })).toEqual([
      'a: X,layer',
      'b: X,Named',
    ]);
  });

  test('two of a group from different levels both run, with a warning that their orders can silence', () => {
    expect(define('@admin class A { @owner m() {} @Role("late", 1) k() {} }')).toEqual([
      'm: admin,owner',
      'k: admin,late',
    ]);
    expect(define('@admin class A { @admin m() {} } class B { @admin @owner m() {} }')).toEqual(['m: admin']);
    expect(warnings).toEqual([expect.stringMatching(/A\.m: owner runs twice.*@without\(Role\)/)]);
  });

  test.each([
    ['@Loose("a") class A { @without(Loose("b")) m() {} }', /A\.m: @without\(b\) exempts nothing.*"group"/],
    ['@Loose("a") class A { @without(Loose) m() {} }', /A\.m: @without\(Loose\) exempts nothing/],
    ['@Stop class A { @without(Stop, admin) m() {} }', /@without\(admin\)/],
    ['class A { @Stop @without(Stop) m() {} }', /@without\(Stop\)/],
    ['@without(Stop) class A { m() {} k() {} }', /: A: @without\(Stop\)/],
    ['class Base { m() {} } @Stop class A extends Base {}', /: A: Stop reaches no member.*inherited: true/],
    ['@Stop class A { private m() {} }', /Stop reaches no member/],
  ])('%s is a warning', (source, message) => {
    define(source);
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    'class A { @without() m() {} }',
    '@Off class A { @without(Off) m() {} }',
    '@Off class A {}',
    '@Stop class A { @without(Stop) m() {} }',
  ])('%s is none', (source) => {
    expect([define(source, { Off: defineAspect({ enabled: false, onEntry() {} }) }), warnings]).toEqual([[], []]);
  });
}, MODERN);
