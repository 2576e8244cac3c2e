import { defineAspect } from 'babel-plugin-aspects/runtime';

export const Audit = defineAspect({
  onEntry({ member }) {
    console.log(`audit ${member.className}.${String(member.name)}`);
  },
});
