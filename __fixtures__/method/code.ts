import { Spy } from './spy';

export class Bank {
  @Spy
  transfer(from: string, to: string, amount: number): boolean {
    if (amount <= 0) return false;
    return from !== to;
  }

  untouched(): void {}
}
