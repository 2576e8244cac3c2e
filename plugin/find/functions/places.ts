// The functions that stand at the top level of a module, under the names that a pointcut knows them by.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../../syntax/context.js';
import { sourceOf } from '../../describe/source-text.js';
import { ASSIGNS_AS_IS, innermost, keyOf, type PlainFunction, staticKey, unwrap } from '../../syntax/nodes.js';
import { definesAspect, runtimeExportIn } from '../origin.js';
import { hoistedCallAt } from '../test-runners.js';
import { isModuleExports } from './module-exports.js';
import { addsToFirstArgument, membersTakenBy, passedOnBy } from './passed-on.js';

export interface Place {
  path: NodePath<PlainFunction>;
  /** The name of the object that the function is a member of, or `''`. */
  className: string;
  name: string;
  /** The object literal that the function is a member of. */
  object?: NodePath<t.ObjectExpression>;
  isExported: boolean;
}

/** What a pointcut's `functions` is matched against. */
export const labelOf = ({ className, name }: Pick<Place, 'className' | 'name'>): string =>
  className ? `${className}.${name}` : name;

/** What a value is given to: variables, an export, or several of them, as in `const a = exports.b = value`. */
interface Holder {
  /** Undefined for a default export. */
  name?: string;
  /** For `repo.find = value`, the `repo`. */
  className?: string;
  /** Those that have the value, or that it is a part of. */
  variables: string[];
  isExported: boolean;
  /** `module.exports`, whose properties are exports under their own names. */
  isModule?: boolean;
  /** The variables and members that the value passes on, as `memo(Cart)`, `{ find }` and `repo.find` do. */
  mentions: string[];
}

type Found = Omit<Place, 'isExported'> & { holder: Holder };

/** The functions in a woven file's descriptions are ours. */
export const GENERATED_NAME = /^_.*(Site|Class|[pP]ointcuts)\d*$/;

const isPlainFunction = (path: NodePath): path is NodePath<PlainFunction> =>
  path.isFunctionDeclaration() || path.isFunctionExpression() || path.isArrowFunctionExpression();

/** The later arguments of React's `memo` compare props, and are not what its variable stands for. */
function isMemo({ callee }: t.CallExpression): boolean {
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  return name.type === 'Identifier' && name.name === 'memo';
}

/** Of a key that is written twice only the last counts, unless they are a getter and a setter. */
export function liveProperties(object: NodePath<t.ObjectExpression>): NodePath<t.ObjectMember>[] {
  const members = object.get('properties').filter((path): path is NodePath<t.ObjectMember> => path.isObjectMember());
  const laterKinds = new Map<string, string[]>();
  const live = members.reverse().filter(({ node }) => {
    const key = keyOf(node);
    if (key === undefined) return true;
    const kind = node.type === 'ObjectMethod' && node.kind !== 'method' ? node.kind : 'value';
    const later = laterKinds.get(key) ?? [];
    laterKinds.set(key, [...later, kind]);
    const setsPrototype = key === '__proto__' && node.type === 'ObjectProperty' && !node.computed;
    return !setsPrototype && later.every((other) => other !== kind && other !== 'value' && kind !== 'value');
  });
  return live.reverse();
}

class PlaceFinder {
  readonly holders: Holder[] = [];
  readonly found: Found[] = [];
  /** Of several declarations of one name, the last is the function. */
  readonly declared = new Map<string, Found>();
  /** The variables that have been given an object literal. */
  private readonly objects = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly isWoven: boolean,
  ) {}

  visitStatement(path: NodePath, isExported = false): void {
    if (path.isExportNamedDeclaration()) {
      const { source, specifiers, declaration, exportKind } = path.node;
      if (source || exportKind === 'type') return;
      if (declaration) this.visitStatement(path.get('declaration') as NodePath, true);
      const mentions = specifiers.flatMap((each) => ('local' in each ? each.local.name : []));
      this.addHolder({ isExported: true, mentions });
    } else if (path.isExportDefaultDeclaration()) {
      const declaration = path.get('declaration');
      if (declaration.isFunctionDeclaration()) this.visitStatement(declaration, true);
      else this.visitValue(declaration, this.addHolder({ isExported: true }));
    } else if (path.isTSExportAssignment()) {
      this.visitValue(path.get('expression'), this.addHolder({ isExported: true, isModule: true }));
    } else if (path.isFunctionDeclaration()) {
      const name = path.node.id?.name ?? 'default';
      if (this.isWoven && GENERATED_NAME.test(name)) return;
      this.declared.set(name, { path, className: '', name, holder: this.addHolder({ variables: [name], isExported }) });
    } else if (path.isVariableDeclaration()) {
      for (const declarator of path.get('declarations')) this.visitDeclarator(declarator, isExported);
    } else if (path.isExpressionStatement()) {
      this.visitEffect(path.get('expression'));
    }
  }

  /** An expression whose value is not used. */
  private visitEffect(outer: NodePath): void {
    const path = innermost(outer);
    if (path.isAssignmentExpression()) this.visitValue(path, this.addHolder({}));
    else if (path.isSequenceExpression()) for (const each of path.get('expressions')) this.visitEffect(each);
    else if (path.isCallExpression() && addsToFirstArgument(path.node)) {
      this.notePart(path.node.arguments[0], path.node.arguments.slice(1).flatMap(passedOnBy));
    }
  }

  /** What is put on an object, at any depth, is exported if that object is. */
  private notePart(object: t.Node, mentions: string[]): void {
    const node = unwrap(object);
    if (isModuleExports(this.context, node)) this.addHolder({ isExported: true, mentions });
    else if (node.type === 'Identifier') this.addHolder({ variables: [node.name], mentions });
    else if (node.type === 'MemberExpression') this.notePart(node.object, mentions);
  }

  private addHolder(fields: Partial<Holder>): Holder {
    const holder = { variables: [], isExported: false, mentions: [], ...fields };
    this.holders.push(holder);
    return holder;
  }

  private visitDeclarator(path: NodePath<t.VariableDeclarator>, isExported: boolean): void {
    const { id, init } = path.node;
    if (id.type === 'ObjectPattern' && init) {
      for (const [variable, member] of membersTakenBy(id, init))
        this.addHolder({ variables: [variable], isExported, mentions: [member] });
    }
    if (id.type !== 'Identifier' || (this.isWoven && GENERATED_NAME.test(id.name))) return;
    const name = isModuleExports(this.context, id) ? undefined : id.name;
    const holder = this.addHolder({ name, variables: [id.name], isExported });
    if (init) this.visitValue(path.get('init') as NodePath, holder);
  }

  private visitValue(outer: NodePath, holder: Holder, isInCall = false): void {
    const path = innermost(outer);
    holder.mentions.push(...passedOnBy(path.node));
    if (isPlainFunction(path)) {
      const name = holder.name ?? (path.node as t.FunctionExpression).id?.name ?? 'default';
      this.found.push({ path, className: holder.className ?? '', name, holder });
    } else if (path.isObjectExpression() && !holder.className) {
      if (holder.name) this.objects.add(holder.name);
      for (const property of liveProperties(path)) this.visitProperty(property, path, holder);
    } else if (path.isConditionalExpression()) {
      for (const branch of [path.get('consequent'), path.get('alternate')]) this.visitValue(branch, holder, isInCall);
    } else if (path.isLogicalExpression()) {
      for (const branch of [path.get('left'), path.get('right')]) this.visitValue(branch, holder, isInCall);
    } else if (path.isSequenceExpression()) {
      const expressions = path.get('expressions');
      for (const each of expressions.slice(0, -1)) this.visitEffect(each);
      this.visitValue(expressions.at(-1)!, holder, isInCall);
    } else if (path.isAssignmentExpression() && ASSIGNS_AS_IS.includes(path.node.operator)) {
      const target = unwrap(path.node.left);
      if (target.type === 'MemberExpression') this.notePart(target.object, passedOnBy(path.node.right));
      this.noteTarget(target, holder);
      if (holder.isExported || holder.variables.length) this.visitValue(path.get('right'), holder, isInCall);
    } else if (path.isCallExpression() || path.isOptionalCallExpression()) {
      this.visitCall(path as NodePath<t.CallExpression>, holder, isInCall);
    }
  }

  private visitCall(path: NodePath<t.CallExpression>, holder: Holder, isInCall: boolean): void {
    const args = path.get('arguments');
    const callee = runtimeExportIn(path.node.callee, path.scope);
    // Adding `weave` must not take a function out of a pointcut's reach, so it does not count as a call.
    if (callee === 'weave' && args[1]) this.visitValue(args[1], holder, isInCall);
    // An aspect's hooks are left alone, or two aspects would advise each other without end.
    else if (!isInCall && !definesAspect(path.node, path.scope) && !hoistedCallAt(path.node)) {
      for (const argument of isMemo(path.node) ? args.slice(0, 1) : args) this.visitValue(argument, holder, true);
    }
  }

  private visitProperty(
    property: NodePath<t.ObjectMember>,
    object: NodePath<t.ObjectExpression>,
    holder: Holder,
  ): void {
    const name = keyOf(property.node) ?? `[${sourceOf(this.context, property.node.key, property)}]`;
    const member = { className: holder.isModule ? '' : (holder.name ?? 'default'), name, object, holder };
    if (property.isObjectMethod()) {
      this.found.push({ ...member, path: property });
      return;
    }
    const value = innermost(property.get('value') as NodePath);
    const isWeave = value.isCallExpression() && runtimeExportIn(value.node.callee, value.scope) === 'weave';
    const given = isWeave ? (value.get('arguments') as NodePath[])[1] : undefined;
    const inner = given ? innermost(given) : value;
    if (isPlainFunction(inner)) this.found.push({ ...member, path: inner });
    else if (holder.isModule) this.visitValue(value, this.addHolder({ name, isExported: true }));
  }

  private noteTarget(target: t.Node, holder: Holder): void {
    if (isModuleExports(this.context, target)) {
      holder.isExported = true;
      holder.isModule = holder.name === undefined;
    } else if (target.type === 'Identifier') {
      holder.variables.push(target.name);
      if (!holder.isModule) holder.name ??= target.name;
    } else if (target.type === 'MemberExpression') this.noteMember(target, holder);
  }

  private noteMember({ object, property, computed }: t.MemberExpression, holder: Holder): void {
    const owner = unwrap(object);
    const name = staticKey(property, computed) ?? `[${sourceOf(this.context, property, this.context.program)}]`;
    if (isModuleExports(this.context, owner)) {
      holder.isExported = true;
      if (name !== 'default') holder.name ??= name;
    } else if (owner.type === 'Identifier' && this.objects.has(owner.name)) {
      holder.variables.push(owner.name);
      if (holder.name === undefined && !holder.isExported) Object.assign(holder, { className: owner.name, name });
    }
  }
}

/** An export passes that on to all else that its variables hold, and to the variables that it mentions. */
function exportedAmong(holders: Holder[]): Set<Holder> {
  const byVariable = new Map<string, Holder[]>();
  for (const holder of holders) {
    for (const variable of holder.variables) {
      if (!byVariable.has(variable)) byVariable.set(variable, []);
      byVariable.get(variable)!.push(holder);
    }
  }
  const exported = new Set(holders.filter(({ isExported }) => isExported));
  // A set's loop also visits what is added on the way.
  for (const { variables, mentions } of exported) {
    for (const name of [...variables, ...mentions]) {
      for (const holder of byVariable.get(name) ?? []) exported.add(holder);
      byVariable.delete(name);
    }
  }
  return exported;
}

export function findPlaces(context: Context, isWoven: boolean): Place[] {
  const finder = new PlaceFinder(context, isWoven);
  for (const statement of context.program.get('body')) finder.visitStatement(statement);
  const exported = exportedAmong(finder.holders);
  const passedOn = new Set([...exported].flatMap(({ mentions }) => mentions));
  return [...finder.declared.values(), ...finder.found].map(({ holder, ...place }) => ({
    ...place,
    isExported: exported.has(holder) || passedOn.has(`${place.className}.${place.name}`),
  }));
}
