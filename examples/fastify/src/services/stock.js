import { setTimeout as wait } from 'node:timers/promises';

const shelves = new Map([
  ['tea', 10],
  ['cups', 2],
]);

export const stock = {
  async count(sku) {
    await wait(5);
    return shelves.get(sku) ?? 0;
  },

  async reserve(sku, quantity) {
    if ((await this.count(sku)) < quantity) {
      throw Object.assign(new RangeError(`There is not enough ${sku} in stock.`), { statusCode: 409 });
    }
    shelves.set(sku, shelves.get(sku) - quantity);
  },
};
