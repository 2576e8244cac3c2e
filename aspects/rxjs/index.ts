import { Observable } from 'rxjs';
import { type Aspect, type AspectLike, type Member, nest } from '../../runtime/index.js';
import { peek } from '../common/inspect.js';
import { cannotServe, labelOf } from '../common/members.js';
import { checkOptions, COMMON_RULES, type CommonOptions, commonSettings, misuse } from '../common/options.js';
import { Relay } from './relay.js';

/** The alternatives of a declared type, without their type arguments: `A<B> | C` gives `A` and `C`. */
function typeNamesOf({ returnType = '' }: Member): string[] {
  let type = returnType.replace(/=>|\s/g, '');
  while (/<[^<>]*>/.test(type)) type = type.replace(/<[^<>]*>/g, '');
  return type.replace(/^\|/, '').split('|');
}

function serves(member: Member, from: string): boolean {
  if (from === 'wrap') {
    throw misuse(
      `eachSubscription cannot tell whether the wrapped ${labelOf(member)} returns an Observable. ` +
        'Put it on a member of your own that calls the object.',
    );
  }
  const kind = member.generator ? 'generator' : member.async ? 'async member' : member.kind;
  if (!['method', 'getter', 'function'].includes(kind)) return cannotServe(member, from, 'eachSubscription', kind);
  const types = typeNamesOf(member);
  // The callers of these would never subscribe, so the body would never run, or they would miss the Subject's `next`.
  if (types.every((type) => /^(Promise|void|string|number|boolean|\w*Subject)$/.test(type))) {
    return cannotServe(member, from, 'eachSubscription', `${types[0]}-returning ${kind}`);
  }
  return from === 'member' || types.every((type) => /^(\w+\.)*Observable$/.test(type));
}

/**
 * Makes one aspect of several, for members that return an Observable. Each subscription is one call: the aspects and
 * the body run when someone subscribes, and the call ends when the Observable completes, fails or is unsubscribed.
 * The aspects are layered as in `nest`.
 *
 * @example
 * const Resilient = eachSubscription([Log(), Retry({ attempts: 3 })]);
 * // Then put `@Resilient` on a method such as `find(id): Observable<Order>`, or on its class.
 */
export function eachSubscription(aspects: readonly AspectLike[], options: CommonOptions = {}): Aspect {
  if (!Array.isArray(aspects)) throw misuse('eachSubscription needs an array of aspects: @eachSubscription([Log()]).');
  if (aspects.some((aspect) => peek(aspect, 'name') === 'Memoize')) {
    throw misuse("Memoize cannot keep an Observable's values. Take it out of eachSubscription, and use shareReplay.");
  }
  checkOptions('eachSubscription', options, COMMON_RULES);
  return nest(aspects, {
    name: 'eachSubscription',
    ...commonSettings(options),
    defer: (member, from) =>
      serves(member, from) &&
      (({ parameters }, run) =>
        new Observable((subscriber) => {
          const relay = new Relay(member, subscriber, parameters);
          run(relay.parameters, (body) => relay.attempt(body)).then(
            (result) => relay.finish(result),
            (error) => relay.fail(error),
          );
        })),
  });
}
