import {
  type CanActivate,
  Controller,
  createParamDecorator,
  type ExecutionContext,
  Get,
  Injectable,
  Param,
  ParseIntPipe,
  Post,
  UseGuards,
} from '@nestjs/common';
import { Retry } from 'babel-plugin-aspects/aspects';
import { without } from 'babel-plugin-aspects/runtime';
import { Audit, AuditLog, Limit } from './aspects';

const User = createParamDecorator((_, context) => context.switchToHttp().getRequest().headers['x-user']);

@Injectable()
export class SignedIn implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    return context.switchToHttp().getRequest().headers['x-user'] !== undefined;
  }
}

@Injectable()
export class Ledger {
  private balance = 0;
  private busy = true;

  @Retry({ delay: 1 })
  async add(amount: number): Promise<number> {
    if ((this.busy = !this.busy) === false) throw new Error('busy');
    return (this.balance += amount);
  }
}

@Controller('accounts')
export class AccountsController {
  constructor(private readonly ledger: Ledger) {}

  @Limit(100)
  @Post('deposit/:amount')
  @UseGuards(SignedIn)
  deposit(@Param('amount', ParseIntPipe) amount: number): Promise<number> {
    return this.ledger.add(amount);
  }

  @UseGuards(SignedIn)
  @Post('withdraw/:amount')
  @Limit(10)
  @Audit
  withdraw(@Param('amount', ParseIntPipe) amount: number): Promise<number> {
    return this.ledger.add(-amount);
  }
}

@Audit
@Controller('reports')
@UseGuards(SignedIn)
export class ReportsController {
  constructor(private readonly log: AuditLog) {}

  @Get('year/:year')
  year(@Param('year') year: string, @User() user: string): string {
    return `${user}'s report for ${year}`;
  }

  @Get('audit')
  @without(Audit)
  audit(): string[] {
    return this.log.lines;
  }
}
