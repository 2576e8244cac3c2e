import type * as t from '@babel/types';
import type { EntryPoint } from '../../runtime/format.js';
import { type Context, RUNTIME } from '../context.js';
import { walk } from '../syntax.js';

export interface Survey {
  classes: t.Class[];
  hasDecorators: boolean;
  mayCallWeave: boolean;
  isWoven: boolean;
  /** Every string given to a call. In woven code, these include the pointcuts that it has. */
  stringArguments: Set<string>;
}

const SITE_MAKERS: string[] = ['classSiteV1', 'functionSiteV1'] satisfies EntryPoint[];

/** A quick look, so that a file with nothing to weave costs next to nothing. */
export function survey({ t, program }: Context): Survey {
  const classes: t.Class[] = [];
  const stringArguments = new Set<string>();
  let hasDecorators = false;
  let importsRuntime = false;
  let namesWeave = false;
  let namesSiteMaker = false;
  walk(t, program.node, (node, _, key) => {
    // Read from the owner, because Babel 8 does not visit the decorators of a method that has no body.
    hasDecorators ||= !!(node as t.Class).decorators?.length;
    if (node.type === 'Identifier') {
      namesWeave ||= node.name === 'weave';
      namesSiteMaker ||= SITE_MAKERS.includes(node.name);
    } else if (node.type === 'StringLiteral') {
      importsRuntime ||= node.value === RUNTIME;
      if (key === 'arguments') stringArguments.add(node.value);
    } else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') classes.push(node);
  });
  return {
    classes,
    hasDecorators,
    mayCallWeave: importsRuntime && namesWeave,
    isWoven: importsRuntime && namesSiteMaker,
    stringArguments,
  };
}
