import { weave } from 'babel-plugin-aspects/runtime';
import { Audit, Column, Limit } from './aspects';

export class Bank {
  @Column
  balance: number = 1000;

  @Audit
  @Limit(100)
  withdraw(amount: number): number {
    if (amount < 0) throw new Error('negative');
    return (this.balance -= amount);
  }
}

export const fee = weave([Audit], (amount: number): number => amount / 100);
