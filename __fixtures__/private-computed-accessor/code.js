import { Spy } from './spy';

export class Box {
  @Spy accessor size = 1;
  @Spy #measure() {
    return this.size;
  }
  @Spy [Symbol.toPrimitive]() {
    return this.#measure();
  }
}
