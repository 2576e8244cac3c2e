import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { EntryPoint } from '../../runtime/format.js';
import { type Context, RUNTIME } from '../context.js';
import type { Names } from '../build/names.js';

function isModuleSyntax(node: t.Statement): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type' && node.importKind !== 'typeof';
  return node.type.startsWith('Export') && (node as t.ExportNamedDeclaration).exportKind !== 'type';
}

/** Babel calls every file a module unless told otherwise, CommonJS files included. */
function isCommonJs({ file, program }: Context): boolean {
  const filename = file.opts.filename ?? '';
  if (program.node.sourceType === 'script') return true;
  if (/\.m[jt]s$/.test(filename) || program.node.body.some(isModuleSyntax)) return false;
  if (/\.c[jt]s$/.test(filename)) return true;
  // A file that says nothing either way, such as a lone class, is what Babel was told it is.
  return (
    ['require', 'module', 'exports'].some((name) => program.scope.hasGlobal(name)) ||
    program.node.body.some(({ type }) => type === 'TSExportAssignment')
  );
}

/** Jest hoists a mock's factory above the imports, and refuses one that uses them. */
function isInMockFactory(path: NodePath): boolean {
  return !!path.findParent(({ node, listKey, parent }) => {
    if (listKey !== 'arguments' || !/Function/.test(node.type) || parent.type !== 'CallExpression') return false;
    const { callee } = parent;
    if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier' || callee.property.name !== 'mock')
      return false;
    let root: t.Node = callee.object;
    while (root.type === 'CallExpression' && root.callee.type === 'MemberExpression') root = root.callee.object;
    return root.type === 'Identifier' && root.name === 'jest';
  });
}

/** The imports that woven code needs, in the file's own module system. */
export class Imports {
  private readonly localsBySource = new Map<string, Map<string, string>>();
  private readonly commonJs: boolean;

  constructor(
    private readonly context: Context,
    private readonly names: Names,
  ) {
    this.commonJs = isCommonJs(context);
  }

  /** Call before any rewrite. A local `require`, as in an AMD factory, may not be the one that can load us. */
  freeRequire(at: NodePath): void {
    if (!this.usesRequire(at)) return;
    for (let binding; (binding = at.scope.getBinding('require')) && !binding.scope.path.isProgram();) {
      binding.scope.rename('require');
    }
  }

  runtime(name: EntryPoint, at: NodePath): t.Expression {
    return this.reference(RUNTIME, name, at);
  }

  reference(source: string, name: string, at: NodePath): t.Expression {
    const { t } = this.context;
    if (this.usesRequire(at)) {
      return t.memberExpression(
        t.callExpression(t.identifier('require'), [t.stringLiteral(source)]),
        t.identifier(name),
      );
    }
    const locals = this.localsBySource.get(source) ?? new Map<string, string>();
    this.localsBySource.set(source, locals);
    if (!locals.has(name)) locals.set(name, this.names.outer(name.replace(/V1$/, '')));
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

  private usesRequire(at: NodePath): boolean {
    return this.commonJs || isInMockFactory(at);
  }
}
