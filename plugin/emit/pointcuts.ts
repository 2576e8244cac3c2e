import type * as t from '@babel/types';
import { buildProperty, withHelpersAt } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { specifierFor } from '../pointcuts/aspect-module.js';
import type { Pointcut } from '../pointcuts/options.js';
import type { Context } from '../syntax/context.js';
import type { Imports } from './imports.js';

/**
 * One function for each set of pointcuts in a file, which gives a site their aspects. As a declaration it is there
 * however early a site is made, and a bundler drops it with the last site that names it.
 */
export class PointcutFunctions {
  readonly declarations: t.Statement[] = [];
  private readonly byReferences = new Map<string, string>();

  constructor(
    private readonly context: Context,
    private readonly names: Names,
    private readonly imports: Imports,
    private readonly fileFingerprint: string,
  ) {}

  /** `pointcuts` are in the order of the config, which breaks ties. */
  functionFor(pointcuts: Pointcut[]): t.Identifier {
    const key = pointcuts.map(({ reference }) => reference).join('\n');
    if (!this.byReferences.has(key)) this.byReferences.set(key, this.declare(pointcuts));
    return this.context.t.identifier(this.byReferences.get(key)!);
  }

  private declare(pointcuts: Pointcut[]): string {
    const { t, file, program } = this.context;
    const distinct = new Map(pointcuts.map((pointcut) => [pointcut.reference, pointcut]));
    // Each is read by a function, so that the runtime can tell an import cycle from other faults.
    const readers = Array.from(distinct, ([reference, pointcut]) => {
      const aspect = this.imports.reference(specifierFor(pointcut, file), pointcut.exportName, program);
      return buildProperty(t, reference, t.arrowFunctionExpression([], aspect));
    });
    const site = this.names.local('site');
    const apply = t.callExpression(this.imports.runtime('pointcutsV2', program), [
      t.identifier(site),
      t.stringLiteral(this.fileFingerprint),
      t.objectExpression(readers),
    ]);
    const name = this.names.outer('applyPointcuts');
    const body = t.blockStatement([t.expressionStatement(apply)]);
    const declaration = t.functionDeclaration(t.identifier(name), [t.identifier(site)], body);
    withHelpersAt(t, program.node, t.blockStatement([declaration]));
    this.declarations.push(declaration);
    return name;
  }
}
