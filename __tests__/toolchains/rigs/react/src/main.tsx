import { reaction } from 'mobx';
import { createRoot } from 'react-dom/client';
import { GiftWrap, Shop } from './app';
import { Cart } from './cart';

const cart = new Cart();
reaction(
  () => cart.items,
  (items) => console.log(`items: ${items}`),
);

createRoot(document.getElementById('root')!).render(
  <>
    <Shop cart={cart} />
    <GiftWrap label="Gift wrap" />
  </>,
);
