import { expect, test } from '@jest/globals';
import { lines } from './aspects';
import { Bank, fee } from './bank';
import { OrderService } from './orders';

test('a decorator, weave and a pointcut all run their aspects', async () => {
  expect(new Bank().withdraw(500)).toBe(900);
  expect(fee(200)).toBe(2);
  expect(await new OrderService().place('book')).toBe('book placed');
  expect(lines.slice(1)).toEqual(['withdraw {"amount":500}', 'fee {"amount":200}', 'place {"item":"book"}']);
});

test('an error has the line and column of the source', () => {
  expect(() => new Bank().withdraw(-1)).toThrow(
    expect.objectContaining({ stack: expect.stringMatching(/negative\n.*bank\.ts:11:27\)/) }),
  );
});
