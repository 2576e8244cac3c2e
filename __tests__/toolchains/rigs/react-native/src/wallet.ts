import { Memoize, Retry } from 'babel-plugin-aspects/aspects';
import { Audit, Confirmed, Optional, Positive } from './aspects';

@Audit
export class Wallet {
  static empty = Wallet.create(0);
  private balance = 0;
  private attempts = 0;

  static create(balance: number): Wallet {
    return Object.assign(new Wallet(), { balance });
  }

  @Positive
  deposit(amount: number): number {
    return (this.balance += amount);
  }

  @Positive
  onTip = (amount: number): boolean => (this.balance -= amount) > 0;

  @Confirmed
  async pay(amount: number): Promise<string> {
    return `paid ${await amount}`;
  }

  @Optional
  history(): string[] {
    throw new Error('offline');
  }

  // Once minified, a return from a catch is what trips Hermes's scoping.
  parse(text: string) {
    try {
      return JSON.parse(text);
    } catch (error) {
      return (error as Error).name;
    }
  }

  *coins() {
    try {
      throw 1;
    } catch (coin) {
      yield coin;
    }
  }

  @Memoize()
  @Retry()
  rate({ currency }: { currency: string }) {
    if (++this.attempts < 2) throw new Error('busy');
    return `${currency} after ${this.attempts}`;
  }
}
