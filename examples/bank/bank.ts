import { Audit, Limit, Optional, Timed } from './aspects';

@Audit
export class Bank {
  private balances: Record<string, number> = { current: 500, savings: 0 };

  @Limit(1000)
  transfer(from: string, to: string, amount: number): boolean {
    if (this.balances[from] < amount) return false;
    this.balances[from] -= amount;
    this.balances[to] += amount;
    return true;
  }

  @Timed
  async balanceOf(account: string): Promise<number> {
    await new Promise((resolve) => setTimeout(resolve, 20));
    return this.balances[account];
  }

  @Optional
  async offersFor(account: string): Promise<string[]> {
    throw new Error(`the offers service is down for ${account}`);
  }
}
