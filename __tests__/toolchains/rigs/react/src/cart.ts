import { Memoize } from 'babel-plugin-aspects/aspects';
import { action, computed, observable } from 'mobx';
import { AtMost, Audit } from './aspects';

export class Cart {
  @observable accessor items = 0;

  @Audit
  @action
  @AtMost(5)
  add(quantity: number): boolean {
    // Two writes, which observers see as one only if this is still an action.
    this.items += quantity * 2;
    this.items -= quantity;
    return true;
  }

  @computed get total(): number {
    return this.items * this.priceOf('book');
  }

  @Memoize()
  priceOf(product: string): number {
    console.log(`looking up ${product}`);
    return 12;
  }
}
