import 'reflect-metadata';
import { Invoices } from '#billing/invoices';
import { Ledger, Side } from '#lib/ledger';

const namesOf = (types: { name: string }[]) => types.map(({ name }) => name).join();
console.log(namesOf(Reflect.getMetadata('design:paramtypes', Invoices)));
console.log(namesOf(Reflect.getMetadata('design:paramtypes', Invoices.prototype, 'send')));

const invoices = new Invoices(new Ledger());
console.log(invoices.send({ amount: 1 }, Side.Debit).side);
try {
  invoices.send({ amount: -1 }, Side.Debit);
} catch (error) {
  console.log((error as Error).stack!.match(/\w+\/src\/[\w/]+\.ts:\d+/g)!.join(' '));
}
