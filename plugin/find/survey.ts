import type * as t from '@babel/types';
import type { EntryPoint } from '../../runtime/format.js';
import type { FunctionEntryPoint } from '../../runtime/site/functions/format.js';
import { type Context, RUNTIME } from '../syntax/context.js';
import { parametersIn } from '../syntax/parameters.js';
import { isDecorated } from '../syntax/nodes.js';

export interface Survey {
  classes: t.Class[];
  hasDecorators: boolean;
  /** False in a file that is woven already. */
  mayCallWeave: boolean;
  isWoven: boolean;
}

const SITE_MAKERS: string[] = ['classSiteV1', 'functionSiteV1', 'functionSiteV2'] satisfies (
  EntryPoint | FunctionEntryPoint
)[];

const hasDecorators = (node: t.Class): boolean => [node, ...node.body.body, ...parametersIn(node)].some(isDecorated);

/** A quick look, so that a file with nothing to weave costs next to nothing. */
export function survey({ t, program }: Context): Survey {
  const classes: t.Class[] = [];
  let importsRuntime = false;
  let namesWeave = false;
  let namesSiteMaker = false;
  t.traverseFast(program.node, (node) => {
    const { type } = node;
    if (type === 'Identifier') {
      namesWeave ||= node.name === 'weave';
      namesSiteMaker ||= SITE_MAKERS.includes(node.name);
    } else if (type === 'StringLiteral') importsRuntime ||= node.value === RUNTIME;
    else if (type === 'ClassDeclaration' || type === 'ClassExpression') classes.push(node);
  });
  return {
    classes,
    hasDecorators: classes.some(hasDecorators),
    mayCallWeave: importsRuntime && namesWeave && !namesSiteMaker,
    isWoven: importsRuntime && namesSiteMaker,
  };
}
