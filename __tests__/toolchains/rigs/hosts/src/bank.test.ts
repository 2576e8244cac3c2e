import { expect, test } from 'vitest';
import { lines } from './aspects.ts';
import { Bank, fee } from './bank.ts';
import { OrderService } from './orders.ts';

test('every line and branch of the program', async () => {
  expect(new Bank().withdraw(500)).toBe(900);
  expect(fee(200)).toBe(2);
  expect(await new OrderService().place('book')).toBe('book placed');
  expect(lines).toEqual([
    process.env.DECORATORS,
    'withdraw {"amount":500}',
    'fee {"amount":200}',
    'place {"item":"book"}',
  ]);
  expect(() => new Bank().withdraw(-1)).toThrow('negative');
});
