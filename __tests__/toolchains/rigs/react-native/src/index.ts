import { weave, wrap } from 'babel-plugin-aspects/runtime';
import { Audit, show } from './aspects';
import { Wallet } from './wallet';

const double = weave([Audit], (amount: number) => amount * 2);

async function main(): Promise<void> {
  const wallet = new Wallet();
  wallet.deposit(double(5));
  wallet.deposit(-1);
  wallet.onTip(1);
  wallet.history();
  wallet.parse('{');
  const coins = wallet.coins();
  coins.next();
  coins.return();
  wallet.rate({ currency: 'EUR' });
  wallet.rate({ currency: 'EUR' });
  wrap(new Set([1]), { aspects: [Audit] }).has(1);
  await wallet.pay(5);
  await wallet.pay(500);
}

main().catch((error) => show('failed', error.stack));
