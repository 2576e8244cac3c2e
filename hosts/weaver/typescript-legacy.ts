// TypeScript's legacy decorators have no place on a class expression or a #private member. When it only transpiles,
// it leaves those out without a word, and an aspect among them would never run.
import type { BabelFile, PluginObj } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../plugin/syntax/context.js';
import { errorAt } from '../../plugin/messages/errors.js';
import { isDecorated, walk } from '../../plugin/syntax/nodes.js';

function findDropped(types: Types, node: t.Class): t.Node | undefined {
  const members = node.body.body;
  if (node.type === 'ClassExpression') return [node, ...members].find(isDecorated);
  return members.filter((member) => 'key' in member && types.isPrivateName(member.key)).find(isDecorated);
}

/** The weaving makes an expression of `export default class {}`. This declares it again, just before the export. */
function declareDefaultClass(types: Types, { code, path }: BabelFile): void {
  const { body } = path.node;
  const exported = body.find((node) => node.type === 'ExportDefaultDeclaration');
  if (!exported) return;
  walk(types, exported, (node) => {
    if (node.type !== 'ClassExpression') return undefined;
    const wasDeclared = /^(export\s+default\s*)?$/.test(code.slice(exported.start!, node.start!));
    if (!wasDeclared || !findDropped(types, node)) return false;
    const id = path.scope.generateUidIdentifier('default');
    body.splice(body.indexOf(exported), 0, { ...node, type: 'ClassDeclaration', id });
    return types.cloneNode(id);
  });
}

/** Runs after the weaving. */
export const keepLegacyDecorators = ({ types }: { types: Types }): PluginObj => ({
  pre(file) {
    declareDefaultClass(types, file);
    types.traverseFast(file.path.node, (node) => {
      const dropped = types.isClass(node) && findDropped(types, node);
      if (!dropped) return;
      throw errorAt(
        file,
        dropped,
        'With "experimentalDecorators", a compiler may drop the decorators of a class expression or a #private member, ' +
          'so an aspect here might never run. Use a class declaration, and the keyword "private".',
      );
    });
  },
  visitor: {},
});
