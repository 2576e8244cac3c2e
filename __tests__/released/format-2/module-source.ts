import { weave, without } from 'babel-plugin-aspects/runtime';
import { Double, Stop, Through, Watch } from './watch.js';

export const early = hoisted(1);

function hoisted(amount: number) {
  function inner() { return amount + 1; }
  return inner();
}

export function named(amount: number) { return amount; }
weave([Double], named);

export const exempt = weave([without(Watch)], () => 'exempt');

export const repo = { find({ id }: { id: number }) { return `row ${id}`; }, replaced() {}, ...{ replaced: 1 } };

export function makeCounter(count: number, more?: object) {
  const step = (by = 1) => (count += by);
  const key = 'computed';
  return { step, get count() { return count; }, [key]() { return key; }, reset() { count = 0; }, ...more };
}

class Base {
  constructor(readonly owner: string) {}
  inherited() { return 'inherited'; }
}

export class Account extends Base {
  #fee = 1;
  constructor(owner: string, private limit: number) {
    super(owner);
    if (limit < 0) return { refused: true } as never;
  }
  #charge(amount: number) { return amount + this.#fee; }
  get #size() { return this.limit; }
  @Double @Through pay(amount: number) {
    if (amount > this.#size) return -1;
    return this.#charge(amount);
  }
  @Stop closed(): string[] { return ['open']; }
  @Double accessor amount = 3;
  handle = (...items: number[]) => items.length;
  async later() { return 'later'; }
  *each() { yield 1; return 2; }
  async *pages() { yield 3; }
  [Symbol.toPrimitive]() { return 'account'; }
}
