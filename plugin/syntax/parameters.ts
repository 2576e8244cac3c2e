import type * as t from '@babel/types';
import type { WeavableFunction } from './nodes.js';

/** The names that a pattern binds, left to right. */
export function namesIn(node: t.Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'AssignmentPattern':
      return namesIn(node.left);
    case 'RestElement':
      return namesIn(node.argument);
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return node.properties.flatMap((property) =>
        namesIn(property.type === 'RestElement' ? property : property.value),
      );
    default:
      return [];
  }
}

/** Without the `this` of TypeScript and Flow, which is only a type, and without modifiers such as `private`. */
export const declaredParameters = ({ params }: WeavableFunction): t.Node[] =>
  (params as t.Node[])
    .filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this')
    .map((parameter) => (parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter));

/** The parameter's identifier, if it is neither a pattern nor a rest. */
export function plainParameter(parameter: t.Node): t.Identifier | undefined {
  const target = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  return target.type === 'Identifier' ? target : undefined;
}

export const hasPattern = (parameter: t.Node): boolean =>
  !plainParameter(parameter.type === 'RestElement' ? parameter.argument : parameter);

/** The dictionary's keys, each with the variable that it stands for. */
export function dictionaryOf(fn: WeavableFunction): [key: string, variable: string][] {
  const parameters = declaredParameters(fn);
  const value = 'kind' in fn && fn.kind === 'set' && plainParameter(parameters[0]);
  // A sloppy function may declare one name twice.
  return value ? [['value', value.name]] : [...new Set(parameters.flatMap(namesIn))].map((name) => [name, name]);
}

/** Every node among the parameters of a class's methods on which a parser may put a decorator. */
export const parametersIn = ({ body }: t.Class): t.Node[] =>
  body.body
    .flatMap((element): t.Node[] => ('params' in element ? element.params : []))
    .flatMap((parameter): t.Node[] =>
      parameter.type === 'AssignmentPattern' ? [parameter, parameter.left] : [parameter],
    );
