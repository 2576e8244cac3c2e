export class Receipt {
  payer: string;
  amount: number;
}
