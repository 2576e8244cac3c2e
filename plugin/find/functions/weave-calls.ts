// Which function a call of `weave` means.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../../syntax/context.js';
import { errorAt } from '../../messages/errors.js';
import { declarationOf, functionLiteralIn, innermost, type PlainFunction } from '../../syntax/nodes.js';
import { runtimeExportIn } from '../origin.js';

const USAGE =
  'weave takes an array of aspects and a function literal, as in weave([Audit], (id) => load(id)), ' +
  'or the name of a function that this file declares. ' +
  'A function written elsewhere has no body here to weave: call it from a literal.';

/** Babel counts a signature that only declares a type as a second value. */
const isSignature = (path: NodePath): boolean => path.isTSDeclareFunction() || path.isDeclareFunction();

function functionIn(declaration: NodePath): NodePath<PlainFunction> | undefined {
  if (declaration.isFunctionDeclaration()) return declaration;
  if (!declaration.isVariableDeclarator() || declaration.node.id.type !== 'Identifier') return undefined;
  if (!functionLiteralIn(declaration.node.init)) return undefined;
  return innermost(declaration.get('init') as NodePath) as NodePath<PlainFunction>;
}

function functionNamed({ file }: Context, id: NodePath<t.Identifier>): NodePath<PlainFunction> {
  const { name } = id.node;
  const binding = id.scope.getBinding(name);
  const givers = new Set(binding ? [binding.path, ...binding.constantViolations] : []);
  const [declaration, another] = [...givers].filter((path) => !isSignature(path));
  const fn = declaration && functionIn(declaration);
  if (!fn) throw errorAt(file, id.node, USAGE);
  if (another) {
    throw errorAt(
      file,
      another.node,
      `${name} is given another value here, so weave cannot tell which function it names. Give each a name of its own.`,
    );
  }
  const { listKey, parentPath: block } = declarationOf(fn);
  if (listKey !== 'body' || !id.isDescendant(block!)) {
    throw errorAt(
      file,
      id.node,
      `weave cannot reach ${name} where it is declared. Put the declaration and the call of weave in one block.`,
    );
  }
  return fn;
}

/** Undefined if the call is not of `weave`. */
export function functionGivenTo(
  context: Context,
  call: NodePath<t.CallExpression>,
): NodePath<PlainFunction> | undefined {
  if (runtimeExportIn(call.node.callee, call.scope) !== 'weave') return undefined;
  const args = call.get('arguments');
  if (args.length !== 2 || args[0].isSpreadElement()) throw errorAt(context.file, call.node, USAGE);
  const given = innermost(args[1]);
  if (given.isIdentifier()) return functionNamed(context, given);
  if (!functionLiteralIn(given.node)) throw errorAt(context.file, given.node, USAGE);
  return given as NodePath<PlainFunction>;
}
