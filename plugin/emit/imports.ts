import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { EntryPoint } from '../../runtime/format.js';
import type { FunctionEntryPoint } from '../../runtime/site/functions/format.js';
import { type Context, RUNTIME } from '../syntax/context.js';
import { isCommonJs } from '../syntax/module-system.js';
import { hoistedCallAround } from '../find/test-runners.js';
import type { Names } from '../build/names.js';

/** Jest moves a mock's factory above the imports, and refuses one that uses them. */
const isInJestMock = (path: NodePath): boolean => hoistedCallAround(path) === 'jest.mock';

/** The imports that woven code needs, in the file's own module system. */
export class Imports {
  private readonly localsBySource = new Map<string, Map<string, string>>();
  readonly commonJs: boolean;
  private readonly declaresRequire: boolean;

  constructor(
    private readonly context: Context,
    private readonly names: Names,
  ) {
    this.commonJs = isCommonJs(context);
    const { scope } = context.program;
    this.declaresRequire =
      scope.getOwnBinding('require')?.kind === 'hoisted' && ['module', 'exports'].some((name) => scope.hasGlobal(name));
  }

  /** Call before any rewrite. A local `require` in a mock's factory may not be the one that can load us. */
  freeRequire(at: NodePath): void {
    if (!isInJestMock(at)) return;
    for (let binding; (binding = at.scope.getBinding('require')) && !binding.scope.path.isProgram();) {
      binding.scope.rename('require');
    }
  }

  runtime(name: EntryPoint | FunctionEntryPoint, at: NodePath): t.Expression {
    return this.reference(RUNTIME, name, at);
  }

  reference(source: string, name: string, at: NodePath): t.Expression {
    const { t } = this.context;
    // An aspect's module is required where it is needed, after whatever the file has set up for it.
    if (isInJestMock(at) || (this.commonJs && source !== RUNTIME)) {
      return t.memberExpression(this.buildRequire(source), t.identifier(name));
    }
    const locals = this.localsBySource.get(source) ?? new Map<string, string>();
    this.localsBySource.set(source, locals);
    if (!locals.has(name)) locals.set(name, this.names.outer(name.replace(/V\d$/, '')));
    return t.identifier(locals.get(name)!);
  }

  /**
   * The runtime comes first, so that it is there even if an import cycle calls into this file early.
   * An aspect's module comes after the file's leading imports, which may be polyfills that it needs.
   * `declarations` run none of the user's code, and go above all of that.
   */
  insert(declarations: t.Statement[]): void {
    const { body } = this.context.program.node;
    const imports = Array.from(this.localsBySource, ([source, locals]) => ({
      source,
      statement: this.buildImport(source, [...locals]),
    }));
    const ofAspects = imports.filter(({ source }) => source !== RUNTIME).map(({ statement }) => statement);
    const ofRuntime = imports.filter(({ source }) => source === RUNTIME).map(({ statement }) => statement);
    const index = body.findIndex(({ type }) => type !== 'ImportDeclaration');
    body.splice(index, 0, ...ofAspects, ...declarations);
    body.unshift(...ofRuntime);
  }

  private buildImport(source: string, locals: [name: string, local: string][]): t.Statement {
    const { t } = this.context;
    if (!this.commonJs) {
      const specifiers = locals.map(([name, local]) => t.importSpecifier(t.identifier(local), t.identifier(name)));
      return t.importDeclaration(specifiers, t.stringLiteral(source));
    }
    const properties = locals.map(([name, local]) => t.objectProperty(t.identifier(name), t.identifier(local)));
    return t.variableDeclaration('const', [
      t.variableDeclarator(t.objectPattern(properties), this.buildRequire(source)),
    ]);
  }

  /** A function that the file itself declares as `require` cannot be renamed, as that would change its `name`. */
  private buildRequire(source: string): t.Expression {
    const { t } = this.context;
    const name = t.identifier('require');
    const loader = this.declaresRequire ? t.memberExpression(t.identifier('module'), name) : name;
    return t.callExpression(loader, [t.stringLiteral(source)]);
  }
}
