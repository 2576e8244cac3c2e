import type { Description } from './format.js';
import type { Member } from './types.js';

/** The code of `fn` is the fingerprint of a member that was compiled without one, or not compiled at all. */
export function toMember(description: Description, className: string, name: string | symbol, fn?: unknown): Member {
  const member = {
    name,
    className,
    kind: description.kind ?? 'method',
    static: !!description.static,
    private: !!description.private,
    async: !!description.async,
    generator: !!description.generator,
    parameterNames: Object.freeze(description.parameters ?? []),
    typeParameters: Object.freeze(description.typeParameters ?? []),
    returnType: description.returnType,
  };
  const unlisted = {
    restParameter: { value: description.rest },
    parameterPaths: { value: description.parameterPaths },
    fingerprint: { value: description.fingerprint ?? (fn ? Function.prototype.toString.call(fn) : '') },
  };
  return Object.freeze(Object.defineProperties(member, unlisted)) as Member;
}
