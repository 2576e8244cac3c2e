import { defineAspect } from 'babel-plugin-aspects/runtime';

export const Audit = defineAspect({
  order: -1,
  onEntry({ member, parameters }) {
    console.log(`${member.className}.${String(member.name)}`, JSON.stringify(parameters), parameters.T1?.name ?? '');
  },
});

export const Positive = defineAspect<{ quantity: number }>({ onEntry: ({ parameters }) => parameters.quantity > 0 });
