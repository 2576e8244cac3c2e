import { defineAspect } from 'babel-plugin-aspects/runtime';

export const Shout = defineAspect({
  onExit(call) {
    call.returnValue = String(call.returnValue).toUpperCase();
  },
});
