import { Retry } from 'babel-plugin-aspects/aspects';
import { Positive, Timed } from './aspects';
import { Gateway } from './gateway';

export class Checkout {
  @Positive
  feeFor(amount) {
    if (amount > 100) return 0;
    return 2;
  }

  @Timed
  @Retry({ delay: 1000 })
  async pay(amount) {
    return new Gateway().charge(amount + this.feeFor(amount));
  }
}
