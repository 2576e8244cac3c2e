import { OrderService } from './orders.js';

async function main(): Promise<void> {
  const orders = new OrderService();
  console.log(await orders.place('book', { quantity: 2 }), await orders.place('book', { quantity: -1 }));
  console.log(orders.reserve(0), Array.from(orders.pages(1, 2)), orders.health(), orders.cancel('old'));
  try {
    orders.cancel('7');
  } catch (error) {
    console.log((error as Error).stack);
  }
}

main();
