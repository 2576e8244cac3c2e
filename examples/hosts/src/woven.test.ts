import { aspectsOf } from 'babel-plugin-aspects/runtime';
import { expect, test } from 'vitest';
import { OrderService } from './orders.ts';

test('the pointcut was applied', () => {
  expect(aspectsOf(OrderService)).not.toEqual([]);
});
