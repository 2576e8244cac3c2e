import { defineAspect } from 'babel-plugin-aspects/runtime';

/** Writes to the console, under the names that the source has. */
export const Audit = defineAspect({
  name: 'Audit',
  order: -1,
  onEntry({ member, parameters }) {
    const name = [member.className, String(member.name)].filter(Boolean).join('.');
    console.log(`${name}(${Object.keys(parameters).join(', ')})`);
  },
});

export const AtMost = (most: number) =>
  defineAspect<{ quantity: number }>({ name: 'AtMost', onEntry: ({ parameters }) => parameters.quantity <= most });
