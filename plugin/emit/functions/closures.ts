// Each closure of a nested function is given to its site as it is made, and kept in a variable of its own:
//
//   const save = () => { const _call = _saveSite.begin(this, {}, _saveClosure); ... };
//   const _saveClosure = _saveSite.hold(save);
//
// The function's own name would not do, because it may have none, or be shadowed or assigned again. This is the last step
// of the rewrite, since React Compiler moves functions, and gives up on a component that passes a handler to a call.
import type { NodePath, Visitor } from '@babel/core';
import type * as t from '@babel/types';
import type { WovenNestedSite } from '../../../runtime/site/functions/format.js';
import type { Body } from '../../body/index.js';
import { buildDeclaration, buildProperty, buildVariables } from '../../build/builders.js';
import { inferredName, keyOf, nodesLeadingTo, outermost, placedAt } from '../../syntax/nodes.js';
import type { Emitter } from '../emitter.js';
import { anchorOf, buildScoped, replaceNode, Surroundings } from '../placement.js';
import { soleVariableOf } from './shapes.js';

type Closure = NonNullable<Body['closure']>;

const accessorKindOf = (node: t.Node): string | undefined =>
  node.type === 'ObjectMethod' && node.kind !== 'method' ? node.kind : undefined;

/** Whether the property `later` may take the place of `member`. A getter and a setter stand side by side. */
function mayReplace(later: t.ObjectExpression['properties'][number], member: t.ObjectMember): boolean {
  if (later.type === 'SpreadElement') return true;
  const [kind, laterKind] = [accessorKindOf(member), accessorKindOf(later)];
  if (kind && laterKind && kind !== laterKind) return false;
  return keyOf(member) === undefined || keyOf(later) === undefined;
}

class ClosureHolder {
  private readonly surroundings = new Surroundings();
  /** The woven members of each object literal, which are held once the whole object is made. */
  private readonly members = new Map<t.Node, Map<t.Node, Closure>>();
  private readonly hoisted = new Map<t.Statement[], t.Statement[]>();

  constructor(private readonly emitter: Emitter) {}

  /** Call for inner nodes first. */
  holdFunction(path: NodePath, closure: Closure): void {
    const outer = outermost(path);
    const isValue = outer.key === 'value' && outer.parent.type === 'ObjectProperty';
    const property = path.isObjectMethod() ? path : isValue && outer.parentPath;
    if (property) {
      const members = this.members.get(property.parent) ?? new Map();
      this.members.set(property.parent, members.set(property.node, closure));
    } else if (path.isFunctionDeclaration()) this.holdDeclaration(path, closure);
    else this.holdLiteral(path as NodePath<t.FunctionExpression>, closure);
  }

  holdMembersOf(path: NodePath<t.ObjectExpression>): void {
    const members = this.members.get(path.node);
    if (!members) return;
    const { t, names } = this.emitter;
    const { properties } = path.node;
    const saved = new Map<t.Node, string>();
    const object = names.site('object', 'Value');

    /** Reads a property's key, or what it spreads, again. Whatever has to be computed is kept in a variable. */
    const reread = (property: (typeof properties)[number], { site }: Closure): t.Expression => {
      const key = property.type === 'SpreadElement' ? undefined : keyOf(property);
      if (key !== undefined) return t.stringLiteral(key);
      if (!saved.has(property)) {
        saved.set(property, names.site('part', 'Value'));
        const save = (value: t.Expression): t.Expression => this.assign(saved.get(property)!, value);
        if (property.type === 'SpreadElement') property.argument = save(property.argument);
        else property.key = save(this.callSite(site, 'key', [property.key as t.Expression]));
      }
      return t.identifier(saved.get(property)!);
    };

    const woven = Array.from(members, ([member, closure]) => ({ member: member as t.ObjectMember, closure }));
    const holds = woven.map(({ member, closure }) => {
      const later = properties.slice(properties.indexOf(member) + 1).filter((each) => mayReplace(each, member));
      const key = reread(member, closure);
      if (!later.length && !accessorKindOf(member)) {
        return this.buildHold(closure, t.memberExpression(t.identifier(object), key, true));
      }
      const sources = later.map((each) => {
        const part = reread(each, closure);
        if (each.type === 'SpreadElement') return part;
        return t.objectExpression([t.objectProperty(part, t.booleanLiteral(true), true)]);
      });
      const args = [t.identifier(object), key, ...(sources.length ? [t.arrayExpression(sources)] : [])];
      return this.callSite(closure.site, 'holdMember', args);
    });
    const selves = woven.map(({ closure }) => closure.self);
    // Node reads the names of a CommonJS module's exports from the text `module.exports = {`, at any depth.
    const { parent } = path;
    const isModule =
      t.isAssignmentExpression(parent, { operator: '=' }) && t.matchesPattern(parent.left, 'module.exports');
    const whole = (isModule ? path.parentPath : path) as NodePath<t.Expression>;
    const steps = [this.assign(object, whole.node), ...holds.map((hold, index) => this.assign(selves[index], hold))];
    this.replace(whole, [object, ...saved.values(), ...selves], t.sequenceExpression([...steps, t.identifier(object)]));
  }

  /** Call last, since it moves statements. */
  insert(): void {
    const { program, nestedSites } = this.emitter;
    this.surroundings.insert(this.emitter);
    for (const [statements, holds] of this.hoisted) {
      // React Compiler moves some functions to the top level, where the sites have to come first.
      const index = statements === program.node.body ? statements.indexOf(nestedSites.at(-1)!) + 1 : 0;
      statements.splice(index, 0, ...holds);
    }
  }

  private assign(variable: string, value: t.Expression): t.Expression {
    const { t } = this.emitter;
    return t.assignmentExpression('=', t.identifier(variable), value);
  }

  private callSite(site: t.Expression, key: keyof WovenNestedSite, args: t.Expression[]): t.Expression {
    const { t } = this.emitter;
    return t.callExpression(t.memberExpression(t.cloneNode(site), t.identifier(key)), args);
  }

  private buildHold({ site }: Closure, fn: t.Expression): t.Expression {
    return this.callSite(site, 'hold', [fn]);
  }

  /** Puts `expression` in the place of `path`, with `variables` declared anew for each evaluation of it. */
  private replace(path: NodePath, variables: string[], expression: t.Expression): void {
    const declaration = buildVariables(this.emitter.t, variables);
    const anchor = anchorOf(path);
    placedAt(path.node, expression);
    if (anchor) this.surroundings.add(anchor, [declaration]);
    replaceNode(path, anchor ? expression : buildScoped(this.emitter, [declaration], expression));
  }

  /** A declared function exists from the start of its block. */
  private holdDeclaration(path: NodePath<t.FunctionDeclaration>, closure: Closure): void {
    const { t } = this.emitter;
    const hold = this.buildHold(closure, t.identifier(path.node.id!.name));
    const statement = anchorOf(path)!;
    const block = statement.parentPath!;
    if (block.isSwitchCase()) {
      // The cases share one block, and the first test is the first code to run in it.
      const { cases } = block.parent as t.SwitchStatement;
      const first = cases.find(({ test }) => test);
      if (first) {
        this.surroundings.add(anchorOf(block.parentPath)!, [buildVariables(t, [closure.self])]);
        first.test = t.sequenceExpression([this.assign(closure.self, hold), first.test!]);
        return;
      }
    }
    const declaration = buildDeclaration(t, 'const', closure.self, hold);
    const { container } = statement;
    if (!Array.isArray(container)) this.surroundings.add(statement, [declaration]);
    else
      this.hoisted.set(container as t.Statement[], [
        ...(this.hoisted.get(container as t.Statement[]) ?? []),
        declaration,
      ]);
  }

  private holdLiteral(path: NodePath<t.FunctionExpression>, closure: Closure): void {
    const { t } = this.emitter;
    const { node } = path;
    const variable = soleVariableOf(path);
    if (variable && outermost(path).parentPath!.parentPath!.key !== 'init') {
      const hold = this.buildHold(closure, t.identifier(variable));
      this.surroundings.add(anchorOf(path)!, [], [buildDeclaration(t, 'const', closure.self, hold)]);
      return;
    }
    // As a property's value, the function gets the name that its variable would have given it.
    const name = node.id ? undefined : inferredName(path);
    const named =
      name === undefined
        ? node
        : t.memberExpression(t.objectExpression([buildProperty(t, name, node)]), t.stringLiteral(name), true);
    this.replace(path, [closure.self], this.assign(closure.self, this.buildHold(closure, named)));
  }
}

/** `bodies` has each woven function, by the node that it has now. */
export function holdClosures(emitter: Emitter, bodies: Map<t.Node, Body>): void {
  const { t, program, nestedSites } = emitter;
  if (!nestedSites.length) return;
  const onTheWay = nodesLeadingTo(t, program.node, (node) => !!bodies.get(node)?.closure);
  const paths: NodePath[] = [];
  program.traverse({
    noScope: true,
    shouldSkip: (path: NodePath) => !onTheWay.has(path.node),
    exit: (path: NodePath) => void paths.push(path),
  } as Visitor);

  const holder = new ClosureHolder(emitter);
  for (const path of paths) {
    const closure = bodies.get(path.node)?.closure;
    if (closure) holder.holdFunction(path, closure);
    else if (path.isObjectExpression()) holder.holdMembersOf(path);
  }
  holder.insert();
}
