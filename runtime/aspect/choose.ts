// From all the marks that reach a member to the aspects that run on it.
import type { From, Member } from '../types.js';
import { warnOnce } from '../warn.js';
import { type Advice, attach, isAdvice, type Mark, type Named, partsOf, type Signature } from './advice.js';

/** The marks that come one way. A member's levels go from its pointcuts in to its own decorators. */
export interface Level {
  from: From;
  marks: Mark[];
}

/** One way in which an aspect reaches the member. */
interface Offer {
  advice: Advice;
  depth: number;
  isLayer: boolean;
  isExempt: boolean;
}

export interface Choice {
  /** In running order, each as it is for this member. */
  advices: Advice[];
  /** What `without` has named and found. */
  exempted: Named[];
}

const offersIn = (levels: Level[]): Offer[] =>
  levels.flatMap(({ marks }, depth) =>
    marks
      .filter(isAdvice)
      .flatMap((whole) =>
        partsOf(whole).map((advice) => ({ advice, depth, isLayer: advice !== whole, isExempt: false })),
      ),
  );

/** What `named` stands for among the levels outside `depth`, or else among the layers of the nests beside it. */
function offersNamed(offers: Offer[], named: Named, depth: number): Offer[] {
  let meant = offers.filter(({ advice }) => advice.source === named.source);
  if (!meant.length && named.group !== undefined) meant = offers.filter(({ advice }) => advice.group === named.group);
  const outer = meant.filter((offer) => offer.depth < depth);
  const beside = meant.filter((offer) => offer.depth === depth && offer.isLayer);
  // A nest that is on the class and on the member has the same layer in both places.
  return outer.length
    ? [...outer, ...beside.filter(({ advice }) => outer.some((offer) => offer.advice === advice))]
    : beside;
}

function exempt(offers: Offer[], levels: Level[]): Named[] {
  const exempted: Named[] = [];
  levels.forEach(({ marks }, depth) => {
    for (const mark of marks) {
      if (isAdvice(mark)) continue;
      if (!mark.exempts.length) for (const offer of offers) offer.isExempt ||= offer.depth < depth;
      for (const named of mark.named ?? mark.exempts.map((source) => ({ name: '', source }))) {
        for (const offer of offersNamed(offers, named, depth)) {
          offer.isExempt = true;
          exempted.push(named);
        }
      }
    }
  });
  return exempted;
}

/** `@Retry({ attempts: 1 })` on a member looks as if it replaced the `@Retry()` on its class, but both run. */
function warnOfDoubles(member: Member, running: Offer[]): void {
  for (const { advice, depth } of running) {
    const { name, source, group, order } = advice;
    const isDouble = (outer: Offer): boolean =>
      outer.depth < depth &&
      outer.advice.source !== source &&
      outer.advice.group === group &&
      outer.advice.order === order;
    if (group === undefined || !running.some(isDouble)) continue;
    warnOnce(
      member,
      group,
      `${name} runs twice, as it also comes from the class or a pointcut. Add @without(${Object(group).name || name}) ` +
        'to replace that one, or give them different orders to keep both.',
    );
  }
}

/** `wants` can narrow the aspects, and the layers of nests, further. */
export function choose(
  levels: Level[],
  member: Member,
  description: Signature,
  wants = (advice: Advice): boolean => advice.enabled,
): Choice {
  const all = offersIn(levels);
  const exempted = exempt(all, levels);
  const offers = all.filter(({ advice, isExempt }) => !isExempt && wants(advice));

  // An aspect that comes several ways keeps its first place, and is told of the most direct way.
  const stacked = new Map<object, Offer>();
  for (const offer of offers) if (!offer.isLayer) stacked.set(offer.advice.source, offer);
  const placed = Array.from(stacked.keys());
  // Older Hermes does not sort stably.
  const inOrder = Array.from(stacked.values()).sort(
    ({ advice: a }, { advice: b }) => a.order - b.order || placed.indexOf(a.source) - placed.indexOf(b.source),
  );

  // Nests come last, because a layer gives way to the same aspect outside the nest: a guard stays ahead of every cache.
  const attached = new Map<object, Advice | undefined>();
  const layered = new Set<object>();
  for (const isNest of [false, true]) {
    for (const { advice, depth } of inOrder.filter((offer) => !!offer.advice.layers === isNest)) {
      function takes(layer: Advice): boolean {
        const isOffered = offers.some((offer) => offer.advice === layer && offer.depth === depth);
        const isStacked = layer.layers ? stacked.has(layer.source) : attached.get(layer.source);
        if (!isOffered || isStacked || layered.has(layer.source)) return false;
        layered.add(layer.source);
        return true;
      }
      attached.set(advice.source, attach(advice, { member, description, from: levels[depth].from, takes }));
    }
  }
  const advices = inOrder.flatMap(({ advice }) => attached.get(advice.source) ?? []);

  const sources = advices.flatMap(partsOf).map(({ source }) => source);
  warnOfDoubles(
    member,
    offers.filter(({ advice }) => sources.includes(advice.source)),
  );
  return { advices, exempted };
}
