import type * as t from '@babel/types';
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

/** The entry points that make a site, in every format. */
const SITE_MAKER = /^(class|function|nested)SiteV\d$/;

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
      namesSiteMaker ||= SITE_MAKER.test(node.name);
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
