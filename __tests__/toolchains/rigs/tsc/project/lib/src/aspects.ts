import { defineAspect } from 'babel-plugin-aspects/runtime';

export const Audit = defineAspect({
  onEntry({ member, parameters }) {
    console.log(`${member.className}.${String(member.name)} ${JSON.stringify(parameters)}`);
  },
});
