import { weaveBody } from '../body/index.js';
import type { Context } from '../syntax/context.js';
import type { FunctionTarget, Target } from '../describe/targets.js';
import { emitClass } from './class.js';
import type { Emitter } from './emitter.js';
import { type Postponed, weaveFunctionBodies } from './functions/bodies.js';
import { FunctionEmitter } from './functions/index.js';
import { Imports } from './imports.js';
import { Names } from '../build/names.js';
import { Surroundings } from './placement.js';
import { PointcutFunctions } from './pointcuts.js';

/**
 * Changes nodes directly and has Babel read the scopes once at the end: a path's methods do that at every step.
 * Returns the rest of the work, if that has to wait for React Compiler.
 */
export function emit(context: Context, targets: Target[], fileFingerprint: string): Postponed | undefined {
  const { t, program } = context;
  const names = new Names(context);
  const imports = new Imports(context, names);
  const emitter: Emitter = {
    ...context,
    names,
    imports,
    pointcuts: new PointcutFunctions(context, names, imports, fileFingerprint),
    surroundings: new Surroundings(),
    nestedSites: [],
    bodies: [],
    functionBodies: [],
    wraps: new Map(),
  };
  const functions = new FunctionEmitter(
    emitter,
    targets.filter((target): target is FunctionTarget => !('members' in target)),
  );

  for (const { path } of targets) imports.freeRequire(path);
  for (const target of targets) {
    if ('members' in target) emitClass(emitter, target);
    else functions.emit(target);
  }
  functions.holdMembers();
  emitter.surroundings.insert(context);
  for (const body of emitter.bodies) weaveBody(t, names, body);
  imports.insert([...emitter.pointcuts.declarations, ...emitter.nestedSites]);
  const postponed = weaveFunctionBodies(emitter);
  // Later plugins trust the scopes: a macro is found through its import's references, and TypeScript deletes an
  // import that has none.
  program.scope.crawl();
  return postponed;
}
