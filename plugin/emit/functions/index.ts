// A function stays where and what it is, for hoisting and for React's tools. Its site is given the function in one
// of four ways: by its variable, through `hold` or `weave` around it, or by its object. Nested functions are in nested.ts.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Body } from '../../body/index.js';
import { asPure, buildCall, buildDeclaration } from '../../build/builders.js';
import { errorAt } from '../../messages/errors.js';
import { declarationOf, outermost, placedAt } from '../../syntax/nodes.js';
import type { FunctionTarget } from '../../describe/targets.js';
import { buildRefreshSignature } from '../../workarounds/refresh-signature.js';
import { type Emitter, replaceWithSites } from '../emitter.js';
import { anchorOf, replaceNode } from '../placement.js';
import { findFirstUses, hoistedName } from './first-uses.js';
import { emitNested } from './nested.js';
import { holdMembersOf, type MemberSites } from './objects.js';
import { awaitsIn, opensTopLevelStatement, soleVariableOf } from './shapes.js';
import { hollowOut, isCached, isNestedServerFunction, losesHoisting } from './shells.js';
import { buildSite, isShakable, type SiteParts } from './site.js';

type Call = NodePath<t.CallExpression>;

/** The rewrite of one function. */
interface Job extends FunctionTarget {
  site: string;
  body: Body;
}

export class FunctionEmitter {
  private readonly firstUsesByBlock = new Map<t.Node, Map<string, NodePath>>();
  private readonly sitesByObject = new Map<NodePath<t.ObjectExpression>, MemberSites>();

  /** Call before any rewrite. */
  constructor(
    private readonly emitter: Emitter,
    targets: FunctionTarget[],
  ) {
    for (const { path } of targets.filter(({ path, isNested }) => path.isFunctionDeclaration() && !isNested)) {
      const block = declarationOf(path).parentPath as NodePath<t.BlockStatement>;
      if (!this.firstUsesByBlock.has(block.node))
        this.firstUsesByBlock.set(block.node, findFirstUses(emitter.t, block.get('body')));
    }
  }

  emit(target: FunctionTarget): void {
    const { t, names, functionBodies } = this.emitter;
    const { path, className, label, weave, object, isTopLevel, hasThis, mayBeSloppy, aliasesArguments } = target;
    const site = names.site(className ? `${className}_${label}` : label, 'Site');
    const preface = buildRefreshSignature(this.emitter, path.node);
    const body: Body = { fn: path.node, site, hasThis, mayBeSloppy, aliasesArguments, preface };
    const job = { ...target, site, body };
    functionBodies.push(body);
    if (target.isNested) return emitNested(this.emitter, target, body);

    if (weave && isNestedServerFunction(path)) this.weaveInside(job, weave.call);
    else if (weave?.isByName) this.weaveByName(job, weave.call);
    else if (weave && (!isTopLevel || object || awaitsIn(t, weave.call.node))) this.weaveLiteral(job, weave.call);
    else if (object) this.emitMember(job, object);
    else if (path.isFunctionDeclaration()) this.emitDeclaration(job, path);
    else this.emitLiteral(job);

    if (body.fn === path.node && !hasThis && isCached(this.emitter, path)) this.resumeInside(job);
  }

  /** Call after every function is emitted. */
  holdMembers(): void {
    for (const [object, sites] of this.sitesByObject) holdMembersOf(this.emitter, object, sites);
  }

  private declareSite(job: Job, parts: SiteParts = {}): t.Statement[] {
    const kind = job.body.checkedSite ? 'var' : 'const';
    return [buildDeclaration(this.emitter.t, kind, job.site, buildSite(this.emitter, job, parts))];
  }

  /** For a function that may be called before its site is declared. That is then a `var`, so reading it cannot throw. */
  private checkSite({ path, label, site, body }: Job): void {
    const { t, imports } = this.emitter;
    body.checkedSite = t.callExpression(imports.runtime('readyV1', path), [t.identifier(site), t.stringLiteral(label)]);
  }

  /** Declares the site where the function is declared, or earlier if it may be called earlier. */
  private declareHoisted(job: Job, name: string, parts: SiteParts): void {
    const { surroundings } = this.emitter;
    const statement = declarationOf(job.path);
    // In a cycle of ES modules, a function can be called before any statement of its own module has run.
    if (isShakable(this.emitter, job)) this.checkSite(job);
    const firstUse = this.firstUsesByBlock.get(statement.parent)!.get(name);
    const isUsedEarlier = firstUse && firstUse.key! < statement.key! && !losesHoisting(this.emitter, job.path);
    if (isUsedEarlier) surroundings.addFirst(firstUse, this.declareSite(job, parts));
    else surroundings.add(statement, [], this.declareSite(job, parts));
  }

  private emitDeclaration(job: Job, { node }: NodePath<t.FunctionDeclaration>): void {
    const { t, names } = this.emitter;
    const renames = !node.id;
    const name = hoistedName(node);
    node.id ??= t.identifier(names.outer('default'));
    this.declareHoisted(job, name, { variable: node.id.name, renames });
  }

  /** A literal at the top level. If it is in a call of `weave`, that goes, since it would hide a component. */
  private emitLiteral(job: Job): void {
    const { t, surroundings, wraps } = this.emitter;
    const { path, weave, site } = job;
    const [list, literal] = (weave?.call.node.arguments ?? []) as t.Expression[];
    const statement = declarationOf(path);
    const variable = soleVariableOf(weave?.call ?? path);
    if (weave) replaceNode(weave.call, literal);
    if (variable) {
      surroundings.add(statement, [], this.declareSite(job, { variable, list, renames: !!weave }));
      return;
    }
    surroundings.add(
      statement,
      this.declareSite(job, { list, renames: !!weave || !(path.node as t.FunctionExpression).id }),
    );
    wraps.set(path.node, (fn) => {
      const held = placedAt(fn, buildCall(t, site, 'hold', [fn]));
      return isShakable(this.emitter, job) ? asPure(t, held) : held;
    });
  }

  private emitMember(job: Job, object: NodePath<t.ObjectExpression>): void {
    this.emitter.surroundings.add(declarationOf(object), this.declareSite(job));
    const sites = this.sitesByObject.get(object) ?? new Map();
    this.sitesByObject.set(object, sites.set(this.recordKey(job, object), job.site));
  }

  /** Has a computed key pass through the site, and returns the function's property. */
  private recordKey({ path, description, site }: Job, object: NodePath): t.Node {
    const property = path.find(({ parent }) => parent === object.node)!.node as t.ObjectMember;
    if (description.name === undefined) {
      property.key = placedAt(property.key, buildCall(this.emitter.t, site, 'key', [property.key as t.Expression]));
    }
    return property;
  }

  private weaveLiteral(job: Job, call: Call): void {
    const { t } = this.emitter;
    if (job.object) this.recordKey(job, job.object);
    call.node.arguments.push(t.identifier(job.site));
    if (isShakable(this.emitter, job)) asPure(t, call.node);
    replaceWithSites(this.emitter, call, this.declareSite(job, { renames: true }), call.node);
  }

  private weaveByName(job: Job, call: Call): void {
    const { t, file, surroundings } = this.emitter;
    const [list, given] = call.node.arguments as t.Expression[];
    const variable = job.path.isFunctionDeclaration() ? job.path.node.id!.name : variableOf(job.path);
    if (losesHoisting(this.emitter, job.path) && !call.getFunctionParent() && standsAbove(call, job.path)) {
      throw errorAt(
        file,
        call.node,
        `Next.js does not hoist a server function, so ${variable} has no value here. Move this call below its declaration.`,
      );
    }
    if (isShakable(this.emitter, job) && opensTopLevelStatement(call) && !awaitsIn(t, call.node)) {
      // The site's declaration does the work of the call, which a bundler would have to keep.
      const statement = anchorOf(call)!;
      this.checkSite(job);
      surroundings.add(statement, this.declareSite(job, { variable, list }));
      if (outermost(call).parent === statement.node && statement.isExpressionStatement()) surroundings.drop(statement);
      else replaceNode(call, given);
      return;
    }
    call.node.arguments.push(t.identifier(job.site));
    if (job.path.isFunctionDeclaration()) this.declareHoisted(job, variable, {});
    else surroundings.add(declarationOf(job.path), this.declareSite(job));
  }

  /** Leaves the cache around a shell, and gives `proceed` the woven function in it. */
  private resumeInside({ path, site, body }: Job): void {
    const { t } = this.emitter;
    const resumeIn = t.memberExpression(t.cloneNode(body.checkedSite ?? t.identifier(site)), t.identifier('resumeIn'));
    body.fn = hollowOut(this.emitter, path.node, [], (inner) => t.callExpression(resumeIn, [inner]));
  }

  /** Moves the call of `weave` into the function. */
  private weaveInside(job: Job, call: Call): void {
    const { t, file } = this.emitter;
    const { path, site, body } = job;
    if (job.weave!.isByName && declarationOf(call).parent !== declarationOf(path).parent) {
      throw errorAt(
        file,
        call.node,
        'A server function inside another function has to be woven in the block that declares it. Move this call there.',
      );
    }
    const [list, given] = call.node.arguments as t.Expression[];
    replaceNode(call, given);
    body.fn = hollowOut(this.emitter, path.node, this.declareSite(job, { renames: true }), (inner) =>
      Object.assign(call.node, { arguments: [list, inner, t.identifier(site)] }),
    );
  }
}

const variableOf = (literal: NodePath): string =>
  ((outermost(literal).parent as t.VariableDeclarator).id as t.Identifier).name;

const standsAbove = (call: Call, fn: NodePath): boolean => {
  const declaration = declarationOf(fn);
  return call.find(({ parent }) => parent === declaration.parent)!.key! < declaration.key!;
};
