import { BadRequestException, Injectable } from '@nestjs/common';
import { type Call, defineAspect } from 'babel-plugin-aspects/runtime';

@Injectable()
export class AuditLog {
  readonly lines: string[] = [];
}

@Injectable()
export class AuditAspect {
  static order = -1;

  constructor(private readonly log: AuditLog) {}

  onEntry({ member, parameters }: Call): void {
    this.log.lines.push(`${member.className}.${String(member.name)} ${JSON.stringify(parameters)}`);
  }
}

export const Audit = defineAspect(AuditAspect);

export const Limit = (most: number) =>
  defineAspect<{ amount: number }>({
    name: 'Limit',
    onEntry({ parameters }) {
      if (parameters.amount > most) throw new BadRequestException(`The limit is ${most}`);
    },
  });
