import type * as t from '@babel/types';
import type { Context } from '../../syntax/context.js';
import { warnOnce } from '../../messages/errors.js';
import type { Pointcut } from '../../pointcuts/options.js';
import { hasDescendant, keyOf, unwrap } from '../../syntax/nodes.js';
import { findNestedPlaces } from './nested.js';
import { labelOf, type Place } from './places.js';

/** What the top level of the file gives to `find` or `repo.find`. */
function valueOf({ program }: Context, label: string): t.Node | undefined {
  const [variable, ...keys] = label.split('.');
  const declarator = program.scope.getOwnBinding(variable)?.path.node;
  let value = declarator?.type === 'VariableDeclarator' ? (declarator.init ?? undefined) : undefined;
  for (const key of keys) {
    const object = value && unwrap(value);
    const properties = object?.type === 'ObjectExpression' ? object.properties : [];
    const property = properties.find((each) => each.type !== 'SpreadElement' && keyOf(each) === key);
    value = (property?.type === 'ObjectProperty' ? property.value : property) as t.Expression | undefined;
  }
  return value;
}

/** Warns of each function that a pointcut names outright, and that stands too deep for it. */
export function warnOfUnreached(context: Context, pointcuts: Pointcut[], places: Map<t.Node, Place>): void {
  const { t, file } = context;
  const reached = new Set(Array.from(places.values(), labelOf));
  for (const { reference, written, nested } of pointcuts) {
    for (const label of [written.functions].flat()) {
      const value = typeof label === 'string' && !reached.has(label) && valueOf(context, label);
      if (!value || !(t.isFunction(value) || hasDescendant(t, value, t.isFunction))) continue;
      const isNested = findNestedPlaces(context, places, false).some(({ labels }) => labels.includes(label));
      if (isNested && nested) continue;
      const other = isNested ? `Add 'nested' to "include"` : 'Declare that at the top level of the file';
      const cure = t.isObjectExpression(unwrap(value))
        ? `it is an object. Write '${label}.*' for its members`
        : `its function stands too deep. ${other}, or give it to weave`;
      warnOnce(
        `${file.opts.filename}:${value.loc?.start.line}: The pointcut "${reference}" skips ${label}, because ${cure}.`,
      );
    }
  }
}
