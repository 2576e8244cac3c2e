import { Measure } from 'babel-plugin-aspects/aspects';
import { defineAspect } from 'babel-plugin-aspects/runtime';

export const Audit = defineAspect({
  name: 'Audit',
  order: -10,
  onEntry({ member, parameters }) {
    console.log(`  audit: ${String(member.name)} ${JSON.stringify(parameters)}`);
  },
  onExit({ failed, error, returnValue }) {
    console.log(failed ? `  audit: failed with ${error}` : `  audit: returned ${JSON.stringify(returnValue)}`);
  },
});

export const Limit = (most: number) =>
  defineAspect<{ amount: number }>({
    name: 'Limit',
    onEntry({ parameters }) {
      if (parameters.amount > most) throw new RangeError(`${parameters.amount} is over the limit of ${most}`);
    },
  });

export const Optional = defineAspect({
  name: 'Optional',
  onError({ error }) {
    console.log(`  swallowed: ${error}`);
    return false;
  },
});

export const Timed = Measure(({ name, duration }) => console.log(`  timing: ${name} took ${duration.toFixed(1)} ms`));
