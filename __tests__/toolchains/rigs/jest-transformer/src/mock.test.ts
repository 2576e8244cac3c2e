import { expect, test } from '@jest/globals';
import { lines } from './aspects';
import { rate } from './rates';

jest.mock('./rates', () => {
  class RateService {
    get(): number {
      return 7;
    }
  }
  return { rate: () => new RateService().get() };
});

class QuoteService {
  quote(): number {
    return rate();
  }
}

test('jest.mock is hoisted in a woven file, and its factory is woven', () => {
  expect(new QuoteService().quote()).toBe(7);
  expect(lines[0]).toBe('quote {}');
});
