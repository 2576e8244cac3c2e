import { type Advice, attach, type Seat } from './aspect/advice.js';
import { readSettings, toAdvices } from './aspect/check.js';
import { aspectFor } from './aspect/define.js';
import { withAttach } from './aspect/older-runtime.js';
import type { ActiveCall } from './call/call.js';
import { createPlan } from './call/plan.js';
import { runnerFor } from './call/run.js';
import { misuse } from './errors.js';
import type { ListOf, Nested } from './typed-aspect.js';
import type { AspectLike, AspectSettings, Call, Dictionary, From, Hooks, Member, Untyped } from './types.js';
import { hasOwn, isFunction, isObject, kindOf } from './values.js';

/**
 * The settings of a nest. `inherited: true` gives all its layers to the members that a class inherits.
 *
 * @example
 * const options: NestOptions = { name: 'Endpoint', order: 1, inherited: true };
 */
export interface NestOptions extends Pick<AspectSettings, 'name' | 'order' | 'inherited'> {
  /**
   * For members whose work starts after they have returned, as an Observable's does. It is asked once for each member,
   * and answers `false` to leave that member alone, or a function that makes the member's result. That result calls
   * `run` whenever its work is to start. The layers then run as one call, around `work`, and their hooks may be async.
   *
   * @example
   * // For members that return a task: a function that starts the work, and returns a promise.
   * nest([Retry()], { defer: () => (call, run) => () => run({ ...call.parameters }, async (body) => body()()) });
   */
  defer?: (member: Member, from: From) => Deferred | false;
}

/** `body` runs the member's own body, and `run` gives a promise of what the outermost layer answers. */
type Deferred = (
  call: Call,
  run: (parameters: Dictionary, work: (body: () => Untyped) => Promise<unknown>) => Promise<unknown>,
) => unknown;

type Settings = Pick<Advice, 'name' | 'order' | 'inherited'> & Pick<NestOptions, 'defer'>;

/** Runs from one layer inwards. `outer` is the call of the layer outside it, or of the member. */
type Layers = (outer: ActiveCall, whole: NonNullable<ActiveCall['whole']>) => unknown;

const innermost: Layers = (outer, { call, proceed }) => {
  // A layer may have put another dictionary in the place of the shared one.
  call.parameters = outer.parameters;
  return proceed();
};

/** Makes `layer` a call of its own, whose body is `inner`. */
function withLayer({ member, description }: Seat, layer: Advice, inner: Layers): Layers {
  // The dictionary has its hidden keys already.
  const plan = createPlan(member, { ...description, alias: undefined, typedBy: undefined }, [layer]);
  const { begin, run } = runnerFor(plan, (call) => () => inner(call, call.whole!));
  return (outer, whole) => {
    const call = begin(outer.target, outer.parameters);
    call.whole = whole;
    if (outer.arguments) call.arguments = outer.arguments;
    return run(call);
  };
}

/** The call keeps its own parameters, from which the next run starts. */
function proceedWith(call: { parameters: Dictionary }, parameters: Dictionary, proceed: () => unknown): unknown {
  const own = call.parameters;
  call.parameters = parameters;
  try {
    return proceed();
  } finally {
    call.parameters = own;
  }
}

function hooksFor(seat: Seat, layers: Advice[], deferred: Deferred | undefined): Hooks {
  // A generator is left for its own plan to refuse, in the nest's name.
  const runLayers = seat.member.generator
    ? innermost
    : layers.reduceRight((inner, layer) => withLayer(seat, layer, inner), innermost);
  if (!deferred) {
    return { around: (call, proceed) => runLayers(call as ActiveCall, { call: call as ActiveCall, proceed }) };
  }
  return {
    around: (call, proceed) =>
      deferred(call, async (parameters, work) => {
        const outer = { target: call.target, arguments: call.arguments, parameters } as ActiveCall;
        return runLayers(outer, {
          call: outer,
          proceed: () => work(() => proceedWith(call, outer.parameters, proceed)),
        });
      }),
  };
}

function asInherited(layer: Advice): Advice {
  const inherited = { ...layer, inherited: true };
  return layer.layers ? nestOf(layer.layers, inherited) : inherited;
}

function nestOf(given: Advice[], settings: Settings): Advice {
  const layers = settings.inherited ? given.map(asInherited) : given;
  const advice: Advice = {
    source: layers,
    aspect: layers,
    ...settings,
    timed: false,
    enabled: layers.some(({ enabled }) => enabled),
    inherited: layers.some(({ inherited }) => inherited),
    hooks: { around: (_, proceed) => proceed() },
    layers,
  };
  return withAttach(advice, (reached) => {
    const deferred = settings.defer?.(reached.member, reached.from);
    if (deferred === false) return undefined;
    // To the layers, deferred work is a member that is declared to return a promise.
    const description = { ...reached.description, promise: true, fallback: undefined };
    const seat = deferred ? { ...reached, description } : reached;
    const kept = layers.flatMap((layer) => (layer.enabled && seat.takes(layer) && attach(layer, seat)) || []);
    return kept.length ? { ...advice, hooks: hooksFor(seat, kept, deferred), layers: kept } : undefined;
  });
}

const DEFAULTS = { name: 'nest', order: 0, inherited: false };

function readOptions(options: unknown): Settings {
  if (!isObject(options)) throw misuse(`nest takes options such as { name: 'Endpoint' }, not this ${kindOf(options)}.`);
  const unknown = Object.keys(options).find((key) => key !== 'defer' && !hasOwn(DEFAULTS, key));
  if (unknown) throw misuse(`nest has no option "${unknown}". It takes name, order, inherited and defer.`);
  const { defer } = options as NestOptions;
  if (defer !== undefined && !isFunction(defer)) throw misuse('"defer" of nest must be a function.');
  return { ...readSettings(options, DEFAULTS), defer };
}

/**
 * Makes one aspect of several, each wholly inside the one before it. Each layer is a call of its own, whose body is
 * the remaining layers. Among other aspects, the nest takes part as an `around`.
 *
 * @example
 * // Each attempt has a transaction of its own.
 * const Endpoint = nest([Retry(), Transaction], { name: 'Endpoint' });
 */
export function nest<Layers extends readonly unknown[] = readonly AspectLike[]>(
  aspects: ListOf<readonly [...Layers], AspectLike>,
  options?: NestOptions,
): Nested<Layers[number]>;
export function nest(aspects: unknown, options: unknown = {}): unknown {
  return aspectFor(nestOf(toAdvices(aspects, 'nest'), readOptions(options)));
}
