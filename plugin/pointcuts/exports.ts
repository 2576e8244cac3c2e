// Reads from a module's syntax where one of its exports comes from.
import type * as t from '@babel/types';
import { namesIn } from '../syntax/parameters.js';
import { staticKey, unwrap } from '../syntax/nodes.js';

export type Parse = (code: string, filename: string) => t.Program | undefined;

export interface Import {
  source: string;
  name: string;
}

/** The export is made in the module, or comes from one of `imports`. With neither, there is no such export. */
export interface Provenance {
  value?: t.Node;
  imports: Import[];
}

export const hasModuleExports = ({ body }: t.Program): boolean => body.some(({ type }) => type.startsWith('Export'));

function valueIn(node: t.Node | null | undefined, name: string): t.Node | undefined {
  if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') {
    return node.id?.name === name ? node : undefined;
  }
  if (node?.type !== 'VariableDeclaration') return undefined;
  const declarator = node.declarations.find(({ id }) => namesIn(id).includes(name));
  return declarator && unwrap(declarator.init ?? declarator);
}

function provenanceOfLocal(body: t.Statement[], local: t.Node): Provenance {
  if (local.type !== 'Identifier') return { value: local, imports: [] };
  for (const node of body) {
    const value = valueIn(node.type === 'ExportNamedDeclaration' ? node.declaration : node, local.name);
    if (value) return { value, imports: [] };
    if (node.type !== 'ImportDeclaration') continue;
    const specifier = node.specifiers.find((each) => each.local.name === local.name);
    if (!specifier || specifier.type === 'ImportNamespaceSpecifier') continue;
    const name = specifier.type === 'ImportSpecifier' ? staticKey(specifier.imported, false)! : 'default';
    return { imports: [{ source: node.source.value, name }] };
  }
  return { value: local, imports: [] };
}

export function provenanceInModule({ body }: t.Program, name: string): Provenance {
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration' && name === 'default') {
      return provenanceOfLocal(body, unwrap(node.declaration));
    }
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') continue;
    const value = valueIn(node.declaration, name);
    if (value) return provenanceOfLocal(body, value);
    const specifier = node.specifiers.find(({ exported }) => staticKey(exported, false) === name);
    if (specifier?.type !== 'ExportSpecifier') continue;
    if (!node.source) return provenanceOfLocal(body, specifier.local);
    return { imports: [{ source: node.source.value, name: staticKey(specifier.local, false)! }] };
  }
  const stars = body.filter((node) => node.type === 'ExportAllDeclaration');
  return { imports: stars.map(({ source }) => ({ source: source.value, name })) };
}

/** `exports.name` or `module.exports` as text, for such a chain of plain names. */
function chainOf(node: t.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return undefined;
  return `${chainOf(node.object)}.${staticKey(node.property, node.computed)}`;
}

/** What a CommonJS module plainly assigns to the export, if anything. */
export function valueInScript({ body }: t.Program, name: string): t.Node | undefined {
  for (const node of body) {
    if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') continue;
    const { left, right } = node.expression;
    const target = chainOf(left)?.replace(/^module\./, '');
    if (target === `exports.${name}`) return provenanceOfLocal(body, right).value;
    if (target !== 'exports' || right.type !== 'ObjectExpression') continue;
    for (const property of right.properties) {
      if (property.type === 'ObjectProperty' && staticKey(property.key, property.computed) === name) {
        return provenanceOfLocal(body, property.value).value;
      }
    }
  }
  return undefined;
}

/** Whether a value is made where it stands, unlike `aspects.Audit` or `require('./audit')`. */
export function isMadeHere(value: t.Node | undefined): value is t.Node {
  if (value?.type === 'CallExpression') return chainOf(value.callee) !== 'require';
  return !!value && /^(Class|Function|New|Object|Arrow)/.test(value.type);
}
