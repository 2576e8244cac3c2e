// Random stacks of aspects must do what a plain reading of the rules in docs/aspects.md does.
const fc = require('fast-check');
const { defineAspect, wrap } = require('babel-plugin-aspects/runtime');
const { execute, transform } = require('./support/compile');

const MOST_ASPECTS = 6;

const ACTIONS = {
  onEntry: ['pass', 'pass', 'pass', 'change', 'assign', 'false', 'throw'],
  around: ['proceed', 'skip', 'twice', 'change', 'catch', 'throw'],
  onError: ['pass', 'false', 'false', 'assign', 'replace', 'throw'],
  onExit: ['pass', 'pass', 'assign', 'throw'],
};
const hookArbitraries = Object.entries(ACTIONS).map(([hook, actions]) => [
  hook,
  fc.option(fc.constantFrom(...actions), { nil: undefined, freq: hook === 'around' ? 2 : 3 }),
]);
const specs = fc.array(
  fc
    .record({ order: fc.integer({ min: -1, max: 1 }), waits: fc.boolean(), ...Object.fromEntries(hookArbitraries) })
    .filter((spec) => Object.keys(ACTIONS).some((hook) => spec[hook])),
  { maxLength: MOST_ASPECTS },
);

/** The hooks of one aspect. They serve both the runtime and the model. */
function hooksFor(spec, id, log, isAsync) {
  const act = (hook) => (call) => {
    log.push([
      hook,
      id,
      call.parameters.x,
      call.failed,
      call.failed ? call.error : hook === 'onExit' && call.returnValue,
    ]);
    const action = spec[hook];
    if (action === 'throw') throw `${hook} ${id}`;
    if (action === 'change') call.parameters.x += 1;
    if (action === 'assign') call.returnValue = `assigned ${id}`;
    if (action === 'replace') call.error = `replaced ${id}`;
    return action === 'false' || (hook === 'onError' && action === 'assign') ? false : undefined;
  };
  const hooks = { order: spec.order };
  for (const hook of ['onEntry', 'onError', 'onExit']) {
    if (spec[hook]) hooks[hook] = isAsync && spec.waits ? (call) => Promise.resolve(call).then(act(hook)) : act(hook);
  }
  if (!spec.around) return hooks;

  const after = (result, next) => (isAsync ? Promise.resolve(result).then(next) : next(result));
  hooks.around = (call, proceed) => {
    act('around')(call);
    if (spec.around === 'skip') return `skipped ${id}`;
    if (spec.around === 'twice') return after(proceed(), proceed);
    if (spec.around !== 'catch') return proceed();
    try {
      return isAsync ? Promise.resolve(proceed()).catch(() => `caught ${id}`) : proceed();
    } catch {
      return `caught ${id}`;
    }
  };
  return hooks;
}

async function model(stack, body, defaultValue) {
  const aspects = stack.toSorted((a, b) => a.order - b.order);
  const having = (hook) => aspects.filter((aspect) => aspect[hook]);
  const call = { parameters: { x: 0 }, failed: false };
  const fail = (error) => Object.assign(call, { failed: true, error });
  const giveDefault = () => 'returnValue' in call || (call.returnValue = defaultValue);

  const entered = [];
  try {
    for (const aspect of having('onEntry')) {
      if ((await aspect.onEntry(call)) === false) break;
      entered.push(aspect);
    }
  } catch (error) {
    fail(error);
  }
  const stopped = entered.length < having('onEntry').length;

  if (stopped) giveDefault();
  else {
    try {
      call.returnValue = await having('around').reduceRight(
        (proceed, { around }) =>
          () =>
            around(call, proceed),
        () => body(call.parameters.x),
      )();
    } catch (error) {
      fail(error);
      const votes = [];
      for (const aspect of having('onError')) {
        try {
          votes.push(await aspect.onError(call));
        } catch (next) {
          votes.push(fail(next));
        }
      }
      call.failed = !votes.length || votes.some((vote) => vote !== false);
      giveDefault();
    }
  }

  let broken = false;
  for (const aspect of having('onExit').filter((each) => !stopped || entered.includes(each))) {
    try {
      await aspect.onExit(call);
    } catch (error) {
      if (!broken) fail(error);
      broken = true;
    }
  }
  if (call.failed) throw call.error;
  return call.returnValue;
}

function woven(head) {
  const decorators = Array.from({ length: MOST_ASPECTS }, (_, index) => `@(aspects[${index}] ?? other)`).join(' ');
  const { code } = transform(`class A { ${decorators} ${head} { return body(x) } } return new A()`);
  return (stack, body) => execute(code, { aspects: stack.map((hooks) => defineAspect(hooks)), other() {}, body }).m(0);
}
const wrapped = (make) => (stack, body) => wrap(make(body), { aspects: stack, parameterNames: { m: ['x'] } }).m(0);

test.each([
  ['a woven method', woven('m(x): string'), false, ''],
  ['a woven async method', woven('async m(x): Promise<string>'), true, ''],
  ['a wrapped method', wrapped((body) => ({ m: body })), false, undefined],
  ['a wrapped async method', wrapped((body) => ({ m: async (x) => body(x) })), true, undefined],
])('%s follows the model', async (_, call, isAsync, defaultValue) => {
  const property = fc.asyncProperty(specs, fc.boolean(), async (list, fails) => {
    async function observe(perform) {
      const log = [];
      const body = (x) => {
        log.push(['body', x]);
        if (fails) throw 'body';
        return `result ${x}`;
      };
      const stack = list.map((spec, id) => hooksFor(spec, id, log, isAsync));
      const [outcome] = await Promise.allSettled([(async () => perform(stack, body))()]);
      return { log, outcome };
    }
    const modelled = (stack, body) => model(stack, isAsync ? async (x) => body(x) : body, defaultValue);
    expect(await observe(call)).toEqual(await observe(modelled));
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: 1000 });
});
