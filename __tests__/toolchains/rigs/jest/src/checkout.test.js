import { aspectsOf } from 'babel-plugin-aspects/runtime';
import { durations, Positive } from './aspects';
import { Checkout } from './checkout';
import { Gateway } from './gateway';

jest.mock('./gateway', () => {
  const { Positive } = require('./aspects');
  return {
    Gateway: class {
      @Positive
      charge(amount) {
        return `charged ${amount}`;
      }
    },
  };
});

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test('a class in a mock factory is woven', async () => {
  expect(await new Checkout().pay(10)).toBe('charged 12');
  expect(new Gateway().charge(-1)).toBeUndefined();
});

test('a spy calls through to the aspects', () => {
  const spy = jest.spyOn(Checkout.prototype, 'feeFor');
  expect([new Checkout().feeFor(500), new Checkout().feeFor(-1)]).toEqual([0, undefined]);
  expect(spy).toHaveBeenCalledTimes(2);
});

test('fake timers drive delays and durations, and a spy sees one call however often it is retried', async () => {
  jest.useFakeTimers();
  jest.spyOn(Gateway.prototype, 'charge').mockRejectedValueOnce(new Error('busy'));
  const spy = jest.spyOn(Checkout.prototype, 'pay');
  const paid = new Checkout().pay(10);
  await jest.advanceTimersByTimeAsync(1000);
  expect([await paid, durations.at(-1), spy.mock.calls.length]).toEqual(['charged 12', 1000, 1]);
});

test('the fee is guarded', () => {
  expect(aspectsOf(Checkout).find(({ member }) => member.name === 'feeFor').aspects).toContain(Positive);
});
