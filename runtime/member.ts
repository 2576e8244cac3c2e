import type { Description } from './format.js';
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
  return Object.freeze(Object.defineProperty(member, 'restParameter', { value: description.rest })) as Member;
}

/** A prototype for the parameters dictionary, with the keys that are read but never listed. */
export function hiddenKeysOf({ alias, typedBy }: Description): object | undefined {
  const keys = {};
  const define = Object.defineProperty as (
    on: object,
    key: string,
    accessor: PropertyDescriptor & ThisType<Dictionary>,
  ) => object;
  typedBy?.forEach((parameter, index) =>
    define(keys, `T${index + 1}`, {
      get(): unknown {
        return this[parameter]?.constructor;
      },
    }),
  );
  if (!alias) return typedBy && keys;
  return define(keys, alias, {
    get(): unknown {
      return this.value;
    },
    set(value: unknown): void {
      this.value = value;
    },
  });
}
