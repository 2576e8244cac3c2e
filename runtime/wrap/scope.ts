// Which members of a wrapped object, or under `deep` of one inside it, the options mean.
import { isPromise } from '../result/kinds.js';
import { isFunction, isObject, type Key } from '../values.js';
import type { WrapSettings } from './options.js';

/** The platform's own objects, such as a date or a URL, get handed to code that would not take a proxy for one. */
function isBuiltInData(value: object): boolean {
  const type: unknown = Object.getPrototypeOf(value)?.constructor;
  const isGlobal = isFunction(type) && type !== Object && Reflect.get(globalThis, type.name) === type;
  return isGlobal || Array.isArray(value) || ArrayBuffer.isView(value) || isPromise(value);
}

export class Scope {
  /** `path` leads from the wrapped object to this one. `isWhole` says that the contract takes all its methods. */
  constructor(
    readonly settings: WrapSettings,
    readonly path?: string,
    private readonly isWhole = !settings.contract,
  ) {}

  /** What hooks see as `className`, unless it is to be the name of the object's class. */
  get label(): string | undefined {
    const { name } = this.settings;
    return name && this.path !== undefined ? `${name}.${this.path}` : (this.path ?? name);
  }

  coversMethod(key: Key): boolean {
    return this.isWhole || this.names(key);
  }

  /** Further in, a property is advised only by name: reading it is how the methods are reached. */
  coversProperty(key: Key): boolean {
    return this.settings.properties && (this.path === undefined ? this.coversMethod(key) : this.names(key));
  }

  parameterNames(key: Key): string[] {
    return this.settings.parameterNames.get(this.pathTo(key)) ?? [];
  }

  /** Whether the contract or the parameter names have a path through `key`. */
  leadsThrough(key: Key): boolean {
    const { deep, contract = [], parameterNames } = this.settings;
    const start = `${String(this.pathTo(key))}.`;
    return deep && [...contract, ...parameterNames.keys()].some((path) => String(path).startsWith(start));
  }

  /** The scope of `value`, which is held under `key`, if anything in it is to be advised. */
  inside(key: Key, value: unknown): Scope | undefined {
    if (!this.settings.deep || !isObject(value)) return undefined;
    const isWhole = this.coversMethod(key);
    const isWanted =
      this.names(key) || this.leadsThrough(key) || (isWhole && (isFunction(value) || !isBuiltInData(value)));
    return isWanted ? new Scope(this.settings, String(this.pathTo(key)), isWhole) : undefined;
  }

  private names(key: Key): boolean {
    return !!this.settings.contract?.has(this.pathTo(key));
  }

  private pathTo(key: Key): Key {
    return this.path === undefined ? key : `${this.path}.${String(key)}`;
  }
}
