import { defineAspect } from 'babel-plugin-aspects/runtime';

export const lines: string[] = [];

export const Audit = defineAspect({
  name: 'Audit',
  onEntry({ member, parameters }) {
    lines.push(`${String(member.name)} ${JSON.stringify(parameters)}`);
  },
});

export const Limit = (most: number) =>
  defineAspect<{ amount: number }>({
    name: 'Limit',
    onEntry({ parameters }) {
      parameters.amount = Math.min(parameters.amount, most);
    },
  });

/** Not an aspect. It tells which kind of decorators the program was compiled with. */
export function Column(_: unknown, context: unknown): void {
  lines.push(typeof context === 'string' ? 'legacy' : '2023-11');
}
