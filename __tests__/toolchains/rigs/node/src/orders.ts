import { Retry } from 'babel-plugin-aspects/aspects';
import { without } from 'babel-plugin-aspects/runtime';
import { Positive } from './aspects.js';

type Later<Value> = Promise<Value>;

export class OrderService {
  private failures = 2;

  @Positive
  @Retry({ delay: 1 })
  async place<Item>(item: Item, { quantity = 1 } = {}): Later<number> {
    if (this.failures-- > 0) throw new Error('busy');
    return quantity;
  }

  @Positive
  reserve: (quantity: number) => Array<string> = (quantity) => [`${quantity} reserved`];

  *pages(...sizes: number[]) {
    for (const size of sizes) yield size;
  }

  @without()
  health(): string {
    return 'up';
  }

  cancel(id: string): string {
    if (id === 'old') return 'kept';
    throw new Error(`no order ${id}`);
  }
}
