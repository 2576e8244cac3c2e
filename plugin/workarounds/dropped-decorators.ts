import type * as t from '@babel/types';
import type { Context } from '../syntax/context.js';
import { errorAt } from '../messages/errors.js';
import { isDecorated } from '../syntax/nodes.js';

const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g;

/** Hermes's parser, which Metro uses for Flow, reads the decorators of members and leaves them out of the tree. */
export function refuseDroppedDecorators({ file }: Context, classes: t.Class[]): void {
  if (!file.code?.includes('@')) return;
  for (const { body } of classes) {
    let from = body.start;
    for (const member of body.body) {
      const to = 'key' in member ? member.key.start : undefined;
      const isBare = !isDecorated(member);
      if (isBare && typeof from === 'number' && to && file.code.slice(from, to).replace(COMMENTS, '').includes('@')) {
        throw errorAt(
          file,
          member,
          'The parser has dropped the decorators of this member, so its aspects would never run. ' +
            'Metro\'s Hermes parser does that. Remove "@flow" from the file (its types can stay), ' +
            'and set transformer.hermesParser to false in metro.config.js.',
        );
      }
      from = member.end;
    }
  }
}
