import { weaveBody } from '../body/index.js';
import type { Context } from '../context.js';
import type { Pointcut } from '../pointcuts/options.js';
import type { Target } from '../targets.js';
import { emitClass } from './class.js';
import type { Emitter } from './emitter.js';
import { emitFunction } from './function.js';
import { Imports } from './imports.js';
import { Names } from '../build/names.js';
import { Surroundings } from './placement.js';

/** Changes nodes directly and has Babel read the scopes once at the end: a path's methods do that at every step. */
export function emit(context: Context, targets: Target[], pointcuts: Pointcut[]): void {
  const names = new Names(context);
  const imports = new Imports(context, names);
  const emitter: Emitter = {
    ...context,
    names,
    imports,
    surroundings: new Surroundings(),
    bodies: [],
  };

  for (const { path } of targets) imports.freeRequire(path);
  for (const target of targets) {
    if ('members' in target) emitClass(emitter, target, pointcuts);
    else emitFunction(emitter, target);
  }
  emitter.surroundings.insert(context);
  for (const body of emitter.bodies) weaveBody(context.t, names, body);
  imports.insert();
  // Later plugins trust the scopes: a macro is found through its import's references, and TypeScript deletes an
  // import that has none.
  context.program.scope.crawl();
}
