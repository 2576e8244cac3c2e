import { Evict, Memoize } from 'babel-plugin-aspects/aspects';
import { defineAspect } from 'babel-plugin-aspects/runtime';
import { z } from 'zod';
import { AccountId, Endpoint, Write } from './endpoint.js';
import { Refusal } from './refusal.js';
import { query } from './transaction.js';

interface Balance {
  balance: number;
}

const Order = z.object({ to: AccountId, amount: z.int().positive().max(1_000_000), reference: z.string().max(100) });

/** Inside the transaction, so that what it throws undoes the transfer. */
const NoOverdraft = defineAspect({
  name: 'NoOverdraft',
  onExit({ failed, returnValue }) {
    if (!failed && returnValue.balance < 0) throw new Refusal(409, 'There is not enough in the account.');
  },
});

const balances = Memoize({ max: 1000, ttl: 60_000 });

export class Bank {
  @Endpoint({})
  async balance(token: string, account: number): Promise<Balance> {
    return this.#read(account);
  }

  // Evict is outside Write, and so comes after the commit. It shares no parameter's name with the cached member, so
  // the receiver's balance goes as well as the sender's.
  @Endpoint({ order: Order }, Evict(balances), Write, NoOverdraft)
  async transfer(token: string, account: number, order: z.infer<typeof Order>): Promise<Balance> {
    const { to, amount, reference } = order;
    if (to === account) throw new Refusal(400, 'That is the same account.');
    const sender = await this.#add(account, -amount);
    await this.#add(to, amount);
    await query('insert into transfers values (default, $1, $2, $3, $4)', reference, account, to, amount);
    return sender;
  }

  @balances
  async #read(id: number): Promise<Balance> {
    const [row] = await query<Balance>('select balance from accounts where id = $1', id);
    return row;
  }

  async #add(id: number, amount: number): Promise<Balance> {
    const statement = 'update accounts set balance = balance + $2 where id = $1 returning balance';
    const [row] = await query<Balance>(statement, id, amount);
    if (!row) throw new Refusal(404, 'There is no such account.');
    return row;
  }
}
