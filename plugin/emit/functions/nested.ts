// A nested function has one site, at the top of its file. closures.ts gives that site each closure as it is made.
import type { NodePath } from '@babel/core';
import type { Body } from '../../body/index.js';
import { buildDeclaration } from '../../build/builders.js';
import type { FunctionTarget } from '../../describe/targets.js';
import { outermost, unwrap } from '../../syntax/nodes.js';
import type { Emitter } from '../emitter.js';
import { replaceNode } from '../placement.js';
import { usesReactCompiler } from './react-compiler.js';
import { hollowOut, isServerFunction } from './shells.js';
import { buildSite } from './site.js';

/** In a cycle of ES modules, a declared function can be called before any statement of its own module has run. */
function mayRunEarly({ imports, program }: Emitter, path: NodePath): boolean {
  const { node } = path.find(({ parentPath }) => parentPath === program)!;
  return !imports.commonJs && (('declaration' in node && node.declaration) || node).type === 'FunctionDeclaration';
}

/** React Compiler puts the body of a function that is called at once, or given to `useMemo`, in the place of the call. */
function mayBeInlined(path: NodePath): boolean {
  const { parent, key } = outermost(path);
  if (parent.type !== 'CallExpression') return false;
  const callee = unwrap(parent.callee);
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  return key === 'callee' || (name.type === 'Identifier' && name.name === 'useMemo');
}

export function emitNested(emitter: Emitter, target: FunctionTarget, body: Body): void {
  const { t, names, imports, nestedSites } = emitter;
  const { path, label } = target;
  const isChecked = mayRunEarly(emitter, path);
  nestedSites.push(buildDeclaration(t, isChecked ? 'var' : 'const', body.site, buildSite(emitter, target, {})));
  const site = isChecked
    ? t.callExpression(imports.runtime('readyV1', path), [t.identifier(body.site), t.stringLiteral(label)])
    : t.identifier(body.site);
  body.closure = { self: names.site(label, 'Closure'), site };

  // Next.js would send the variable that holds the closure to the browser, so that has to be inside the shell.
  if (isServerFunction(path)) body.fn = hollowOut(emitter, path.node, [], (inner) => inner);
  else if (path.isFunctionExpression() && usesReactCompiler(emitter) && mayBeInlined(path)) {
    replaceNode(path, t.memberExpression(t.arrayExpression([path.node]), t.numericLiteral(0), true));
  }
}
