import type { PluginItem, PluginObj } from '@babel/core';
import type * as t from '@babel/types';
import { decoratorsPlugin } from '../../plugin/decorators-plugin.js';
import type { Types } from '../../plugin/syntax/context.js';
import { isDecorated } from '../../plugin/syntax/nodes.js';
import { allowAssignedFields } from './assigned-fields.js';
import { babel } from './babel.js';
import { isTypeScript } from './file-kinds.js';
import { keepRunesWhole } from './runes.js';
import type { DecoratorVersion } from './tsconfig.js';
import { keepLegacyDecorators } from './typescript-legacy.js';

/** What becomes of a file's decorators. */
export interface Decorators {
  version: DecoratorVersion;
  /** By us, because the host can't. */
  areLowered: boolean;
}

export function hasDecorators(ast: t.File): boolean {
  let isFound = false;
  babel().types.traverseFast(ast, (node) => void (isFound ||= node.type === 'Decorator'));
  return isFound;
}

/** Babel's decorator transforms count on other plugins, which do not run here, to finish a decorated field. */
function finishFields({ types }: { types: Types }, { version }: { version: DecoratorVersion }): PluginObj {
  const decorated = new WeakSet<t.Node>();
  return {
    pre({ path }) {
      types.traverseFast(path.node, (node) => {
        const isField =
          types.isClassProperty(node) || types.isClassPrivateProperty(node) || types.isClassAccessorProperty(node);
        if (!isField || !isDecorated(node)) return;
        // It is about to get a value, which TypeScript refuses after `name!`.
        node.definite = false;
        decorated.add(node);
      });
    },
    visitor: {
      // The legacy transform waits for `this.name = value`, and turns that into the field's real definition.
      ClassProperty(path) {
        const { node } = path;
        if (version !== 'legacy' || node.static || !decorated.has(node) || isDecorated(node)) return;
        const field = types.memberExpression(types.thisExpression(), node.key, node.key.type !== 'Identifier');
        const holder = types.privateName(path.scope.generateUidIdentifier('field'));
        path.replaceWith(types.classPrivateProperty(holder, types.assignmentExpression('=', field, node.value!)));
      },
    },
  };
}

/** The plugins that run after the weaving. */
export function pluginsFor({ version, areLowered }: Decorators, filename: string, root: string): PluginItem[] {
  if (!areLowered) return version === 'legacy' ? [keepLegacyDecorators] : [];
  return [
    [decoratorsPlugin(babel().version, root), { version }],
    [finishFields, { version }],
    ...(version === 'legacy' || !isTypeScript(filename) ? [] : [allowAssignedFields]),
    ...(filename.includes('.svelte.') ? [keepRunesWhole] : []),
  ];
}
