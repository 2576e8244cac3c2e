import { type Advice, attach, type Seat } from './aspect/advice.js';
import { readSettings, toAdvices } from './aspect/check.js';
import { aspectFor } from './aspect/define.js';
import { withAttach } from './aspect/older-runtime.js';
import type { ActiveCall } from './call/call.js';
import { createPlan } from './call/plan.js';
import { runnerFor } from './call/run.js';
import { misuse } from './errors.js';
import type { Aspect, AspectLike, AspectSettings, Hooks } from './types.js';
import { isObject, kindOf } from './values.js';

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

function hooksFor(seat: Seat, layers: Advice[]): Hooks {
  // A generator is left for its own plan to refuse, in the nest's name.
  const runLayers = seat.member.generator
    ? innermost
    : layers.reduceRight((inner, layer) => withLayer(seat, layer, inner), innermost);
  return { around: (call, proceed) => runLayers(call as ActiveCall, { call: call as ActiveCall, proceed }) };
}

function readOptions(options: unknown): Pick<Advice, 'name' | 'order'> {
  if (!isObject(options)) throw misuse(`nest takes options such as { name: 'Endpoint' }, not this ${kindOf(options)}.`);
  const unknown = Object.keys(options).find((key) => key !== 'name' && key !== 'order');
  if (unknown) throw misuse(`nest has no option "${unknown}". It takes name and order.`);
  return readSettings(options, { name: 'nest', order: 0 });
}

/**
 * Makes one aspect of several, each wholly inside the one before it. Each layer is a call of its own, whose body is
 * the remaining layers. Among other aspects, the nest takes part as an `around`.
 */
export function nest(aspects: readonly AspectLike[], options: Pick<AspectSettings, 'name' | 'order'> = {}): Aspect {
  const layers = toAdvices(aspects, 'nest');
  const advice: Advice = {
    ...readOptions(options),
    source: layers,
    aspect: layers,
    timed: false,
    enabled: layers.some(({ enabled }) => enabled),
    inherited: layers.some(({ inherited }) => inherited),
    hooks: { around: (_, proceed) => proceed() },
    layers,
  };
  return aspectFor(
    withAttach(advice, (seat) => {
      const kept = layers.flatMap((layer) => (layer.enabled && seat.takes(layer) && attach(layer, seat)) || []);
      return kept.length ? { ...advice, hooks: hooksFor(seat, kept), layers: kept } : undefined;
    }),
  );
}
