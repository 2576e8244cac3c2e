import { AsyncPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { Log } from 'babel-plugin-aspects/aspects';
import { CartService } from './cart.service';

// The template compiles only if `cart` has kept the type that is inferred for it.
@Component({
  selector: 'app-shop',
  imports: [AsyncPipe],
  template: '<p id="cart">{{ label(((cart | async)?.items ?? []).length) }}</p>',
})
export class Shop {
  protected readonly cart = inject(CartService).cart();

  @Log()
  label(count: number) {
    return `${count} items`;
  }
}
