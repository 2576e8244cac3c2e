import { aspectsOf } from 'babel-plugin-aspects/runtime';
import { expect, test } from 'vitest';
import { Audit } from './aspects.ts';
import { OrderService } from './orders.ts';

test('every method of OrderService is audited', () => {
  const missed = aspectsOf(OrderService, { all: true }).filter(({ aspects }) => !aspects.includes(Audit));
  expect(missed.map(({ member }) => member.name)).toEqual([]);
});
