// `proceed` calls a woven function again with blanks: values that fit its patterns and trigger no default.
import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { keyOf } from '../syntax/nodes.js';
import { buildProperty } from '../build/builders.js';

/** What one place has to hold. Several patterns can read the same place, as in `{ list, list: [first] }`. */
interface Shape {
  items?: Shape[];
  properties?: Map<string, Shape>;
}

function fitItems(items: Shape[], elements: (t.Node | null)[], from = 0): void {
  elements.forEach((element, index) => {
    if (element?.type === 'RestElement' && element.argument.type === 'ArrayPattern') {
      fitItems(items, element.argument.elements, from + index);
    } else if (element?.type === 'RestElement' && element.argument.type === 'ObjectPattern') {
      // `...{ 0: first }` reads the items by index.
      for (const [key, pattern] of propertiesOf(element.argument)) {
        if (/^\d{1,2}$/.test(key)) fit((items[from + index + Number(key)] ??= {}), pattern);
      }
    } else fit((items[from + index] ??= {}), element);
  });
}

/** While a call is resumed, a computed key is 0. */
const propertiesOf = ({ properties }: t.ObjectPattern): [string, t.Node][] =>
  properties.flatMap((property) => (property.type === 'RestElement' ? [] : [[keyOf(property) ?? '0', property.value]]));

function fit(shape: Shape, pattern: t.Node | null): void {
  if (pattern?.type === 'AssignmentPattern') fit(shape, pattern.left);
  else if (pattern?.type === 'ArrayPattern') fitItems((shape.items ??= []), pattern.elements);
  else if (pattern?.type === 'ObjectPattern') {
    const properties = (shape.properties ??= new Map());
    for (const [key, value] of propertiesOf(pattern)) {
      if (!properties.has(key)) properties.set(key, {});
      fit(properties.get(key)!, value);
    }
  }
}

function build(t: Types, { items, properties }: Shape = {}): t.Expression {
  const array = items && t.arrayExpression(Array.from(items, (item) => build(t, item)));
  if (!properties) return array ?? t.numericLiteral(0);
  const entries = Array.from(properties, ([key, shape]) => buildProperty(t, key, build(t, shape)));
  if (array) {
    const iterate = t.arrowFunctionExpression(
      [],
      t.callExpression(t.memberExpression(array, t.identifier('values')), []),
    );
    entries.push(t.objectProperty(t.memberExpression(t.identifier('Symbol'), t.identifier('iterator')), iterate, true));
  }
  return t.objectExpression(entries);
}

export function buildBlanks(t: Types, parameters: t.Node[]): t.Expression {
  const items: Shape[] = [];
  fitItems(items, parameters);
  return build(t, { items });
}
