import { BadRequestException } from '@nestjs/common';
import { defineAspect } from 'babel-plugin-aspects/runtime';

export const audited: string[] = [];

export const Audit = defineAspect({
  onEntry({ member, parameters }) {
    audited.push(`${member.className}.${String(member.name)} ${JSON.stringify(parameters)}`);
  },
});

export const Limit = (most: number) =>
  defineAspect<{ amount: number }>({
    onEntry({ parameters }) {
      if (parameters.amount > most) throw new BadRequestException(`The limit is ${most}`);
    },
  });
