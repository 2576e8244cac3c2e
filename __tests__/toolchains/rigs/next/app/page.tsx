import { OrderForm } from './order-form';

export default function Home() {
  return <OrderForm label="Order" />;
}
