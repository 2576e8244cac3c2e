import { type Advice, attach, type Seat } from './aspect/advice.js';
import { readSettings, toAdvices } from './aspect/check.js';
import { aspectFor } from './aspect/define.js';
import { withAttach } from './aspect/older-runtime.js';
import type { ActiveCall, Proceed } from './call/call.js';
import { createPlan } from './call/plan.js';
import { runnerFor } from './call/run.js';
import type { Body } from './call/steps.js';
import { misuse } from './errors.js';
import type { Aspect, AspectLike, AspectSettings, Call } from './types.js';
import { isObject, kindOf } from './values.js';

type Around = (call: Call, proceed: Proceed) => unknown;

const proceedAlone: Around = (_, proceed) => proceed();

/** Makes `layer` a call of its own, whose body is `inner`. */
function aroundFor({ member, description }: Seat, layer: Advice, inner: Around): Around {
  // The dictionary has its hidden keys already.
  const plan = createPlan(member, { ...description, alias: undefined, typedBy: undefined }, [layer]);
  const body: Body = (call) => (inner === proceedAlone ? call.proceed! : () => inner(call, call.proceed!));
  const { begin, run } = runnerFor(plan, body);
  return (outer, proceed) => {
    const call: ActiveCall = begin(outer.target, outer.parameters);
    call.proceed = proceed;
    if (outer.arguments) call.arguments = outer.arguments;
    return run(call);
  };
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
    hooks: { around: proceedAlone },
    layers,
  };
  return aspectFor(
    withAttach(advice, (seat) => {
      const kept = layers.flatMap((layer) => (layer.enabled && seat.takes(layer) && attach(layer, seat)) || []);
      if (!kept.length) return undefined;
      // A generator is left for its own plan to refuse, in the nest's name.
      const around = seat.member.generator
        ? proceedAlone
        : kept.reduceRight((inner: Around, layer) => aroundFor(seat, layer, inner), proceedAlone);
      return { ...advice, hooks: { around }, layers: kept };
    }),
  );
}
