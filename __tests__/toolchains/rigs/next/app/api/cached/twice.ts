import { defineAspect } from 'babel-plugin-aspects/runtime';
import { report } from '@/lib/report';

/** Runs the body twice with the same arguments. A `proceed` that went through the cache would wait for itself. */
export const Twice = defineAspect({
  async around({ member }, proceed) {
    report(`around: ${String(member.name)}`);
    return `${await proceed()}+${await proceed()}`;
  },
});
