import { Injectable } from '@angular/core';
import { of } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class CartService {
  cart() {
    return of({ items: ['book', 'pen'] });
  }
}
