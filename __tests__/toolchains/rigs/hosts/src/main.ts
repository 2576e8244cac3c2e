import { lines } from './aspects.ts';
import { Bank, fee } from './bank.ts';
import { OrderService } from './orders.ts';

async function main(): Promise<void> {
  const results = [new Bank().withdraw(500), fee(200), await new OrderService().place('book')];
  console.log(JSON.stringify([...lines, ...results]));
  try {
    new Bank().withdraw(-1);
  } catch (error) {
    console.log((error as Error).stack);
  }
}

main();
