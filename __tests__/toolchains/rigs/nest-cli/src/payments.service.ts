import { Injectable } from '@nestjs/common';

export interface Receipt {
  payer: string;
  amount: number;
}

@Injectable()
export class PaymentsService {
  pay(payer: string, amount: number): Receipt {
    return { payer, amount };
  }
}
