import type { DefaultValue, Description } from './format.js';
import type { Dictionary, Member } from './types.js';

export function toMember(description: Description, className: string, name: string | symbol): Member {
  const { parameters = [], typeParameters = [] } = description;
  const member = {
    name,
    className,
    kind: description.kind ?? 'method',
    static: !!description.static,
    private: !!description.private,
    async: !!description.async,
    generator: !!description.generator,
    parameterNames: Object.freeze(parameters),
    typeParameters: Object.freeze(typeParameters),
    returnType: description.returnType,
  };
  const restParameter = description.rest ? parameters[parameters.length - 1] : undefined;
  return Object.freeze(Object.defineProperty(member, 'restParameter', { value: restParameter })) as Member;
}

export const defaultOf = (kind: DefaultValue | undefined): unknown =>
  kind === 'bigint' ? BigInt(0) : kind && { number: 0, boolean: false, string: '', array: [], null: null }[kind];

/** A prototype for the parameters dictionary, with the keys that are read but never listed. */
export function hiddenKeysOf({ alias, typedBy }: Description): object | undefined {
  const keys: PropertyDescriptorMap & ThisType<Dictionary> = Object.create(null);
  typedBy?.forEach((parameter, index) => {
    keys[`T${index + 1}`] = {
      get(this: Dictionary): unknown {
        return this[parameter]?.constructor;
      },
    };
  });
  if (alias) {
    keys[alias] = {
      get(this: Dictionary): unknown {
        return this.value;
      },
      set(this: Dictionary, value: unknown): void {
        this.value = value;
      },
    };
  }
  return alias || typedBy ? Object.defineProperties({}, keys) : undefined;
}
