import { Injectable } from '@nestjs/common';
import { Receipt } from './receipt.dto.js';

@Injectable()
export class PaymentsService {
  pay(payer: string, amount: number) {
    const receipt: Receipt = { payer, amount };
    return receipt;
  }
}
