import { defineAspect } from 'babel-plugin-aspects/runtime';
import { show } from '../aspects';

// The pointcut matches this name too, but must not weave the aspect's own module.
class PayPrinter {
  print(name) {
    show('device', name);
  }
}

export const Guard = defineAspect({ onEntry: ({ member }) => new PayPrinter().print(member.className) });
