// Random stacks of aspects must do what a plain reading of the rules in docs/aspects.md does.
const fc = require('fast-check');
const { defineAspect, nest, whenSettled, wrap } = require('babel-plugin-aspects/runtime');
const { collectWarnings } = require('../support/aspects');
const { execute, transform } = require('../support/compile');
const { Job, LazyPromise, Query } = require('../support/results');

const MOST_ASPECTS = 6;

collectWarnings();

const ACTIONS = {
  onEntry: ['pass', 'pass', 'pass', 'change', 'assign', 'false', 'throw'],
  around: ['proceed', 'skip', 'twice', 'change', 'catch', 'throw'],
  onError: ['pass', 'false', 'false', 'assign', 'replace', 'throw'],
  onExit: ['pass', 'pass', 'assign', 'throw'],
  onSettled: ['pass', 'assign', 'replace', 'throw'],
};

/** With `isFlat`, there is no `around` and no nest. */
function stacks(isFlat) {
  const order = fc.integer({ min: -1, max: 1 });
  const hooks = Object.keys(ACTIONS).filter((hook) => !isFlat || hook !== 'around');
  const actionFor = (hook) =>
    fc.option(fc.constantFrom(...ACTIONS[hook]), { nil: undefined, freq: hook === 'around' ? 2 : 3 });
  const single = fc
    .record({
      order,
      waits: fc.boolean(),
      forMember: fc.constantFrom(undefined, undefined, 'own', 'gives', 'declines'),
      ...Object.fromEntries(hooks.map((hook) => [hook, actionFor(hook)])),
    })
    .filter((spec) => hooks.some((hook) => spec[hook]));
  const nestOf = (layer) => fc.record({ order, layers: fc.array(layer, { maxLength: 3 }) });
  const either = (nested) => fc.oneof({ arbitrary: single, weight: 3 }, nested);
  return fc.array(isFlat ? single : either(nestOf(either(nestOf(single)))), { maxLength: MOST_ASPECTS });
}

const shown = (value) => (Object(value) === value ? 'the object' : value);

/** The hooks of one aspect. They serve both the runtime and the model. */
function hooksFor(spec, id, log, waitingHooks) {
  const act = (hook) => (call) => {
    const hasOutcome = hook === 'onExit' || hook === 'onSettled';
    log.push([
      hook,
      id,
      call.parameters.x,
      call.failed,
      call.stopped,
      call.failed ? call.error : hasOutcome && shown(call.returnValue),
    ]);
    const action = spec[hook];
    if (action === 'throw') throw `${hook} ${id}`;
    if (action === 'change') call.parameters.x += 1;
    if (action === 'assign') call.returnValue = `assigned ${id}`;
    if (action === 'replace') call.error = `replaced ${id}`;
    return action === 'false' || (hook === 'onError' && action === 'assign') ? false : undefined;
  };
  const hooks = {};
  for (const hook of ['onEntry', 'onError', 'onExit', 'onSettled']) {
    const waits = spec.waits && waitingHooks.includes(hook);
    if (spec[hook]) hooks[hook] = waits ? (call) => Promise.resolve(call).then(act(hook)) : act(hook);
  }
  if (!spec.around) return hooks;

  hooks.around = (call, proceed) => {
    act('around')(call);
    if (spec.around === 'skip') return `skipped ${id}`;
    if (spec.around === 'twice') return whenSettled(proceed(), () => proceed());
    if (spec.around !== 'catch') return proceed();
    try {
      return whenSettled(
        proceed(),
        (value) => value,
        () => `caught ${id}`,
      );
    } catch {
      return `caught ${id}`;
    }
  };
  return hooks;
}

const withHooks = (specs, log, waitingHooks, prefix = '') =>
  specs.map((spec, index) =>
    spec.layers
      ? { ...spec, layers: withHooks(spec.layers, log, waitingHooks, `${prefix}${index}.`) }
      : { ...spec, hooks: hooksFor(spec, prefix + index, log, waitingHooks) },
  );

function toAspect({ order, layers, forMember, hooks }) {
  if (layers) return nest(layers.map(toAspect), { order });
  if (forMember === 'gives') return defineAspect({ order, forMember: () => hooks });
  return defineAspect({ order, ...hooks, forMember: forMember && (() => (forMember === 'own' ? undefined : false)) });
}

/** The model's stand-in for a thenable that hooks see as an object, and that `await` leaves alone. */
class Unstarted {
  constructor(start) {
    this.start = start;
  }
}

async function model(stack, body, member, parameters = { x: 0 }) {
  // A nest is an `around` whose layers are calls of their own.
  const through = ([layer, ...rest], proceed) =>
    layer ? model([layer], () => through(rest, proceed), member, parameters) : proceed();
  const aspects = stack
    .filter(({ forMember }) => forMember !== 'declines')
    .toSorted((a, b) => a.order - b.order)
    .map(({ hooks, layers }) => hooks ?? { around: (_, proceed) => through(layers, proceed) });
  const having = (hook) => aspects.filter((aspect) => aspect[hook]);
  const call = { parameters, failed: false, stopped: false };
  const fail = (error) => Object.assign(call, { failed: true, error });
  const giveDefault = () => 'returnValue' in call || (call.returnValue = member.defaultValue);

  const entered = [];
  try {
    for (const aspect of having('onEntry')) {
      if ((await aspect.onEntry(call)) === false) break;
      entered.push(aspect);
    }
  } catch (error) {
    fail(error);
  }
  const guard = having('onEntry')[entered.length];
  call.stopped = !!guard;

  if (guard) giveDefault();
  else {
    try {
      call.returnValue = await having('around').reduceRight(
        (proceed, { around }) =>
          () =>
            around(call, proceed),
        async () => body(call.parameters.x),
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
  for (const aspect of having('onExit').filter((each) => !guard || entered.includes(each))) {
    try {
      await aspect.onExit(call);
    } catch (error) {
      if (!broken) fail(error);
      broken = true;
    }
  }

  if (!call.failed && call.returnValue instanceof Unstarted && !member.isUsed) {
    try {
      call.returnValue = call.returnValue.start();
    } catch (error) {
      fail(error);
    }
  }
  const reached = guard ? aspects.slice(0, aspects.indexOf(guard) + 1) : aspects;
  for (const { onSettled } of reached.reverse()) await Promise.allSettled([(async () => onSettled?.({ ...call }))()]);
  if (call.failed) throw call.error;
  return call.returnValue;
}

function woven(head) {
  const decorators = Array.from({ length: MOST_ASPECTS }, (_, index) => `@(aspects[${index}] ?? other)`).join(' ');
  const { code } = transform(`class A { ${decorators} ${head} { return body(x) } } return new A()`);
  return (aspects, body) => execute(code, { aspects, other() {}, body }).m(0);
}
const wrapped = (make) => (aspects, body) => wrap(make(body), { aspects, parameterNames: { m: ['x'] } }).m(0);

const EVERY_HOOK = ['onEntry', 'onError', 'onExit'];
const PLAIN = { title: 'a woven method', call: woven('m(x): string'), defaultValue: '' };
const WRAPPED = { title: 'a wrapped method', call: wrapped((body) => ({ m: body })) };
const DECLARED = {
  title: 'a method that declares a promise',
  call: woven('m(x): Promise<string>'),
  defaultValue: '',
  waitingHooks: ['onEntry', 'onError'],
};
const ASYNC = {
  title: 'a woven async method',
  call: woven('async m(x): Promise<string>'),
  defaultValue: '',
  waitingHooks: EVERY_HOOK,
};
const WRAPPED_ASYNC = {
  title: 'a wrapped async method',
  call: wrapped((body) => ({ m: async (x) => body(x) })),
  waitingHooks: EVERY_HOOK,
};

const settling = (work) => (resolve) => resolve(work());
const RESULTS = {
  'a value': (work) => work(),
  'a promise': (work) => new Promise(settling(work)),
  'a promise with properties': (work) => Object.assign(new Promise(settling(work)), { abort() {} }),
  "a subclass's promise": (work) => new Job(settling(work)),
  'a lazy promise': (work) => new LazyPromise(settling(work)),
  'a thenable': (work) => new Query(work),
};

const CASES = [PLAIN, WRAPPED, DECLARED, ASYNC, WRAPPED_ASYNC].flatMap((member) =>
  Object.keys(RESULTS).map((result) => ({
    ...member,
    result,
    use: 'awaited',
    showsObject: result === 'a thenable' && !member.waitingHooks,
  })),
);
const USED = [PLAIN, WRAPPED, DECLARED].map((member) => ({
  ...member,
  waitingHooks: [],
  result: 'a thenable',
  use: 'used',
  showsObject: true,
}));

test.each([...CASES, ...USED])('$title follows the model when it returns $result that is $use', async (member) => {
  const { call, result, use, showsObject, waitingHooks = [], defaultValue } = member;
  const isUsed = use === 'used';
  const property = fc.asyncProperty(stacks(showsObject), fc.boolean(), async (specs, fails) => {
    async function observe(perform, toResult) {
      const log = [];
      function body(x) {
        log.push(['body', x]);
        return toResult(() => {
          log.push(['work']);
          if (fails) throw 'body';
          return `result ${x}`;
        });
      }
      const [outcome] = await Promise.allSettled([(async () => perform(withHooks(specs, log, waitingHooks), body))()]);
      return { log, outcome };
    }
    function real(stack, body) {
      const answer = call(stack.map(toAspect), body);
      return isUsed ? answer?.runs : answer;
    }
    async function modelled(stack, body) {
      const answer = await model(stack, body, { defaultValue, isUsed });
      if (!isUsed) return answer;
      return answer instanceof Unstarted ? 0 : undefined;
    }
    const expected = await observe(modelled, (work) => (showsObject ? new Unstarted(work) : work()));
    expect(await observe(real, RESULTS[result])).toEqual(expected);
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: result === 'a value' ? 1000 : 300 });
});
