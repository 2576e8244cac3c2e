import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { EntryPoint } from '../../runtime/format.js';
import type { FunctionEntryPoint } from '../../runtime/site/functions/format.js';
import { type Context, RUNTIME } from '../syntax/context.js';
import { isCommonJs } from '../syntax/module-system.js';
import { hoistedCallAround } from '../find/test-runners.js';
import type { Names } from '../build/names.js';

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

  /** Call before any rewrite. A local `require`, as in an AMD factory, may not be the one that can load us. */
  freeRequire(at: NodePath): void {
    if (!this.usesRequire(at)) return;
    for (let binding; (binding = at.scope.getBinding('require')) && !binding.scope.path.isProgram();) {
      binding.scope.rename('require');
    }
  }

  runtime(name: EntryPoint | FunctionEntryPoint, at: NodePath): t.Expression {
    return this.reference(RUNTIME, name, at);
  }

  reference(source: string, name: string, at: NodePath): t.Expression {
    const { t } = this.context;
    if (this.usesRequire(at)) {
      return t.memberExpression(t.callExpression(this.loader(), [t.stringLiteral(source)]), t.identifier(name));
    }
    const locals = this.localsBySource.get(source) ?? new Map<string, string>();
    this.localsBySource.set(source, locals);
    if (!locals.has(name)) locals.set(name, this.names.outer(name.replace(/V\d$/, '')));
    return t.identifier(locals.get(name)!);
  }

  /**
   * The runtime comes first, so that it is there even if an import cycle calls into this file early.
   * An aspect's module comes after the file's leading imports, which may be polyfills that it needs.
   */
  insert(): void {
    const { t, program } = this.context;
    const { body } = program.node;
    for (const [source, locals] of this.localsBySource) {
      const specifiers = Array.from(locals, ([name, local]) =>
        t.importSpecifier(t.identifier(local), t.identifier(name)),
      );
      const index = source === RUNTIME ? 0 : body.findIndex(({ type }) => type !== 'ImportDeclaration');
      body.splice(index, 0, t.importDeclaration(specifiers, t.stringLiteral(source)));
    }
  }

  /** A function that the file itself declares as `require` cannot be renamed, as that would change its `name`. */
  private loader(): t.Expression {
    const { t } = this.context;
    const loader = t.identifier('require');
    return this.declaresRequire ? t.memberExpression(t.identifier('module'), loader) : loader;
  }

  private usesRequire(at: NodePath): boolean {
    // Jest moves a mock's factory above the imports, and refuses one that uses them.
    return this.commonJs || hoistedCallAround(at) === 'jest.mock';
  }
}
