import { Controller, createParamDecorator, Get, Param, ParseIntPipe, Post } from '@nestjs/common';
import { audited, Limit } from './aspects.js';
import { PaymentsService } from './payments.service.js';

const CurrentUser = createParamDecorator((_, context) => context.switchToHttp().getRequest().headers['x-user']);

@Controller('payments')
export class PaymentsController {
  constructor(private readonly payments: PaymentsService) {}

  /** Pays an amount. */
  @Post(':amount')
  @Limit(100)
  async pay(@CurrentUser() user: string, @Param('amount', ParseIntPipe) amount: number) {
    return this.payments.pay(user, amount);
  }

  @Get('audit')
  audit(): string[] {
    return audited;
  }
}
