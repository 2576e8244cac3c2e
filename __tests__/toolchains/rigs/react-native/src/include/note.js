import { defineAspect } from 'babel-plugin-aspects/runtime';

export const names = [];

export const Note = defineAspect({
  forMember: ({ name }) => ({
    onEntry: () => void names.push(name),
    around: name === 'constructor' ? undefined : (_, proceed) => proceed(),
  }),
});
