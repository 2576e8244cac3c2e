import { TestBed } from '@angular/core/testing';
import { aspectsOf } from 'babel-plugin-aspects/runtime';
import { Audit } from '../aspects';
import { CartService } from './cart.service';
import { Shop } from './shop';

it('has its aspects in tests too', async () => {
  const fixture = TestBed.createComponent(Shop);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe('2 items');
  expect(aspectsOf(CartService).map(({ aspects }) => aspects)).toEqual([[Audit]]);
  expect(aspectsOf(Shop).map(({ member }) => member.name)).toEqual(['label']);
});
