import type * as t from '@babel/types';

type Path = [name: string, keys: string[]];

function staticKeyOf({ key, computed }: t.ObjectProperty): string[] {
  if (key.type === 'StringLiteral') return [key.value];
  return key.type === 'Identifier' && !computed ? [key.name] : [];
}

function pathsIn(node: t.Node | null, keys: string[]): Path[] {
  switch (node?.type) {
    case 'Identifier':
      return [[node.name, keys.at(-1) === node.name ? keys.slice(0, -1) : keys]];
    case 'AssignmentPattern':
      return pathsIn(node.left, keys);
    case 'RestElement':
      return pathsIn(node.argument, keys);
    case 'ArrayPattern':
      return node.elements.flatMap((element) => pathsIn(element, keys));
    case 'ObjectPattern':
      return node.properties.flatMap((property) =>
        property.type === 'RestElement'
          ? pathsIn(property, keys)
          : pathsIn(property.value, [...keys, ...staticKeyOf(property)]),
      );
    default:
      return [];
  }
}

/** For each name that a pattern binds under other keys, those keys. In `{ password: p }`, only they say what `p` is. */
export function parameterPathsOf(parameters: t.Node[]): Record<string, string[]> | undefined {
  const paths = parameters.flatMap((parameter) => pathsIn(parameter, [])).filter(([, keys]) => keys.length);
  return paths.length ? Object.fromEntries(paths) : undefined;
}
