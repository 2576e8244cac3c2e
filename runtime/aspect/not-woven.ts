import { misuse } from '../errors.js';
import { isFunction } from '../values.js';
import { contextOf } from './advice.js';

/** The error for the decorator called `name`, when it is called with `args` and no woven code is listening. */
export function notWoven(name: string, args: unknown[]): TypeError {
  const [target, key, descriptor] = args;
  const context = contextOf(args);
  if (!key && !isFunction(target)) return misuse(`${name} takes no options.`);
  const place = String(context ? context.name : (key ?? (target as () => void).name));
  if (typeof descriptor === 'number') return misuse(`${name} is on a parameter of ${place}. Move it to the method.`);
  const isField = context ? context.kind === 'field' : 'initializer' in Object(descriptor);
  return misuse(
    `${name} is on ${place}, which was not woven. ${isField ? 'Make a plain field an accessor. ' : ''}` +
      'Add babel-plugin-aspects/preset to Babel, or check "ignore".',
  );
}
