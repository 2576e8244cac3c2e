import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../../syntax/context.js';
import { describeFunction } from '../../describe/member.js';
import { errorAt } from '../../messages/errors.js';
import { mayBeSloppy } from '../../syntax/module-system.js';
import { declaredParameters } from '../../syntax/parameters.js';
import type { Pointcut } from '../../pointcuts/options.js';
import { hasDescendant, inferredName, keyOf, outermost, type PlainFunction } from '../../syntax/nodes.js';
import type { Described, FunctionTarget } from '../../describe/targets.js';
import { findNestedPlaces, type NestedPlace } from './nested.js';
import { findPlaces, labelOf, type Place } from './places.js';
import { canReadThis } from './receiver.js';
import { warnOfUnreached } from './unreached.js';
import { functionGivenTo } from './weave-calls.js';

type Weave = FunctionTarget['weave'];

/** The `name` that the function has in the source, where `weave` does not count as a call. */
function ownNameOf(path: NodePath<PlainFunction>, weave: Weave): string {
  const literalCall = weave && !weave.isByName ? weave.call : undefined;
  return (path.node as t.FunctionExpression).id?.name ?? inferredName(literalCall ?? path) ?? '';
}

function kindOf({ node }: NodePath<PlainFunction>, className: string): Described['kind'] {
  if (node.type === 'ObjectMethod' && node.kind !== 'method') return node.kind === 'get' ? 'getter' : 'setter';
  return className ? undefined : 'function';
}

/** The `() => number` in `const total: () => number = () => ...`. */
function variableTypeOf(path: NodePath): t.Node | null | undefined {
  const { parent } = outermost(path);
  return parent.type === 'VariableDeclarator' ? (parent.id as t.Identifier).typeAnnotation : undefined;
}

/** Finds the functions of one file that `weave` is given or a pointcut matches. One that is both is one target. */
export class FunctionFinder {
  private readonly places: Map<t.Node, Place>;
  private readonly nested: Map<t.Node, NestedPlace>;
  private readonly taken = new Set<t.Node>();
  private readonly mayBeSloppy: boolean;

  constructor(
    private readonly context: Context,
    private readonly pointcuts: Pointcut[],
    isWoven: boolean,
  ) {
    this.places = new Map(findPlaces(context, isWoven).map((place) => [place.path.node, place]));
    const nested = pointcuts.some(({ nested }) => nested) ? findNestedPlaces(context, this.places, isWoven) : [];
    this.nested = new Map(nested.map((place) => [place.path.node, place]));
    this.mayBeSloppy = mayBeSloppy(context);
    if (!isWoven) warnOfUnreached(context, pointcuts, this.places);
  }

  /** Undefined if the call is not of `weave`. */
  givenTo(call: NodePath<t.CallExpression>): FunctionTarget | undefined {
    const path = functionGivenTo(this.context, call);
    if (!path) return undefined;
    if (this.taken.has(path.node)) {
      throw errorAt(
        this.context.file,
        call.node,
        'This function is given to weave a second time. List all its aspects in one call, as in weave([Audit, Log()], load).',
      );
    }
    this.taken.add(path.node);
    return this.targetFor(path, { call, isByName: outermost(path).parent !== call.node });
  }

  /** Call last. Those that only a pointcut reaches. */
  remaining(): FunctionTarget[] {
    return [...this.places.values(), ...this.nested.values()]
      .filter((place) => !this.taken.has(place.path.node) && this.pointcutsOf(place).length)
      .map(({ path }) => this.targetFor(path, undefined));
  }

  private pointcutsOf(place: Place | NestedPlace): Pointcut[] {
    if ('labels' in place) return this.pointcuts.filter(({ nested }) => nested?.(place.labels));
    return this.pointcuts.filter(
      ({ functions, exported }) => functions?.(labelOf(place)) && (!exported || place.isExported),
    );
  }

  private aliasesArguments({ node }: NodePath<PlainFunction>): boolean {
    if (!this.mayBeSloppy || node.type === 'ArrowFunctionExpression') return false;
    const parameters = declaredParameters(node);
    if (!parameters.length || parameters.some(({ type }) => type !== 'Identifier')) return false;
    return hasDescendant(this.context.t, node, (each) => each.type === 'Identifier' && each.name === 'arguments');
  }

  private targetFor(path: NodePath<PlainFunction>, weave: Weave): FunctionTarget {
    const place = this.places.get(path.node);
    const known = place ?? this.nested.get(path.node);
    const pointcuts = known ? this.pointcutsOf(known) : [];
    // A function that no pointcut reaches is known by its own name alone.
    const matched = pointcuts.length ? known : undefined;
    const ownName = ownNameOf(path, weave);
    const { className = '', name: label = ownName } = matched ?? {};
    const property = matched && place?.object && path.find(({ parent }) => parent === place.object!.node)!.node;
    const hasComputedKey = property && keyOf(property as t.ObjectMember) === undefined;
    const list = weave?.call.node.arguments[0];
    const listed = !list ? 0 : list.type === 'ArrayExpression' ? list.elements.length : Infinity;
    return {
      path,
      className,
      label,
      ownName,
      description: {
        name: hasComputedKey ? undefined : label,
        kind: kindOf(path, className),
        ...describeFunction(this.context, path.node, path.parentPath, variableTypeOf(path)),
      },
      pointcuts,
      weave,
      isTopLevel: !!place,
      isNested: !place && !weave,
      object: place?.object,
      hasThis: canReadThis(this.context, path),
      mayBeSloppy: this.mayBeSloppy,
      aliasesArguments: this.aliasesArguments(path),
      hasSeveralAspects: listed + pointcuts.length > 1,
    };
  }
}
