import { priceOf } from './prices.js';
import { stock } from './stock.js';

export async function placeOrder({ sku, quantity, coupon }) {
  await stock.reserve(sku, quantity);
  return { sku, quantity, cents: priceOf(sku, quantity, coupon) };
}
