import { defineAspect } from 'babel-plugin-aspects/runtime';

// The pointcut matches this name too, but must not weave the aspect's own module.
class PayPrinter {
  print(name) {
    process.stdout.write(`first guard on ${name}\n`);
  }
}

export const Guard = defineAspect({ onEntry: ({ member }) => new PayPrinter().print(member.className) });
