import { weave } from 'babel-plugin-aspects/runtime';
import { observer } from 'mobx-react';
import { Component, useState } from 'react';
import { Audit } from './aspects';
import type { Cart } from './cart';

function useToggle(initial: boolean) {
  const [on, setOn] = useState(initial);
  return [on, () => setOn(!on)] as const;
}
weave([Audit], useToggle);

export function GiftWrap({ label }: { label: string }) {
  const [on, toggle] = useToggle(false);
  return <button onClick={toggle}>{`${label}: ${on ? 'yes' : 'no'}`}</button>;
}
weave([Audit], GiftWrap);

@observer
export class Shop extends Component<{ cart: Cart }> {
  @Audit
  handleAdd = (quantity: number) => console.log(`added: ${this.props.cart.add(quantity)}`);

  render() {
    return (
      <main>
        <button onClick={() => this.handleAdd(2)}>Add two</button>
        <button onClick={() => this.handleAdd(9)}>Add nine</button>
        <output>{this.props.cart.total}</output>
      </main>
    );
  }
}
