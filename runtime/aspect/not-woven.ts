import { misuse } from '../errors.js';
import { isFunction } from '../values.js';
import { contextOf } from './advice.js';

export const HOW_TO_WEAVE =
  'Add babel-plugin-aspects/preset to Babel (in Next.js, add a Babel config), ' +
  'babel-plugin-aspects/unplugin to a bundler, Vitest or Bun, or babel-plugin-aspects/register to Node or tsx. ' +
  'tsc alone cannot weave a file, so run babel-plugin-aspects tsc. For Jest, NestJS and Angular, see docs/setup.md.';

/** The one argument that decorators got in the proposal of 2018, which SWC follows unless it is told otherwise. */
interface OldDescriptor {
  key?: PropertyKey;
  [Symbol.toStringTag]?: string;
}

/** The error for the decorator called `name`, when it is called with `args` and no woven code is listening. */
export function notWoven(name: string, args: unknown[]): TypeError {
  const [target, key, descriptor] = args;
  const context = contextOf(args);
  const subject = name === 'aspect' ? 'An aspect' : name;
  const old = Object(target) as OldDescriptor;
  if (key === undefined && !isFunction(target) && old[Symbol.toStringTag] !== 'Descriptor') {
    return misuse(`${subject} takes no options.`);
  }
  const ownName = isFunction(target) ? target.name : (old.key ?? 'a class');
  const place = String(context ? context.name : (key ?? ownName));
  if (typeof descriptor === 'number') return misuse(`${subject} is on a parameter of ${place}. Move it to the method.`);

  // For a field, TypeScript's legacy decorators get no descriptor, and Babel's get one with an initializer.
  const isField = context
    ? context.kind === 'field'
    : key !== undefined && (!descriptor || 'initializer' in Object(descriptor));
  const forField = 'Make a plain field an accessor. If it holds a function literal, its file was not woven. ';
  return misuse(
    `${subject} is on ${place}, which was not woven. ${isField ? forField : ''}${HOW_TO_WEAVE} If this file is woven, check "ignore".`,
  );
}
