import type { FunctionTarget } from '../targets.js';
import { buildDeclaration, withHelpersAt } from '../build/builders.js';
import { buildDescription } from './description.js';
import { type Emitter, replaceWithSites } from './emitter.js';

export function emitFunction(emitter: Emitter, target: FunctionTarget): void {
  const { path, literal, description, hasThis, hasSeveralAspects } = target;
  const { t, names, imports, bodies } = emitter;
  const site = names.site(description.name!, 'Site');
  const made = t.callExpression(imports.runtime('functionSiteV1', path), [
    buildDescription(emitter, path, description, hasSeveralAspects),
  ]);
  path.node.arguments.push(t.identifier(site));
  bodies.push({ fn: literal, site, hasThis, mayBeSloppy: true });
  replaceWithSites(emitter, path, [buildDeclaration(t, 'const', site, withHelpersAt(t, path.node, made))], path.node);
}
