// Svelte takes `$state()` and its other runes only as the whole value of a field. Babel starts a class's decorators from
// the value of its first field, as in `count = (_initProto(this), $state(0))`, so that start gets a field of its own.
import type { PluginObj } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../plugin/syntax/context.js';

type Member = t.ClassBody['body'][number];

function isRune(node: t.Node | undefined): boolean {
  if (node?.type !== 'CallExpression') return false;
  const name = node.callee.type === 'MemberExpression' ? node.callee.object : node.callee;
  return name.type === 'Identifier' && /^\$(state|derived)$/.test(name.name);
}

export const keepRunesWhole = ({ types }: { types: Types }): PluginObj => ({
  visitor: {},
  post({ path }) {
    function split(member: Member): Member[] {
      if (member.type !== 'ClassProperty' && member.type !== 'ClassPrivateProperty') return [member];
      const steps = member.value?.type === 'SequenceExpression' ? member.value.expressions : [];
      if (!isRune(steps.at(-1))) return [member];
      const holder = types.privateName(path.scope.generateUidIdentifier('initializers'));
      const start = types.classPrivateProperty(
        holder,
        types.sequenceExpression(steps.slice(0, -1)),
        null,
        member.static,
      );
      return [start, { ...member, value: steps.at(-1) }];
    }
    types.traverseFast(path.node, (node) => {
      if (node.type === 'ClassBody') node.body = node.body.flatMap(split);
    });
  },
});
