import type { Context } from '../syntax/context.js';

/** Generated names. Asking the scope for one name again and again takes quadratic time, so none is asked for twice. */
export class Names {
  private readonly locals = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  constructor(private readonly context: Context) {}

  /** A variable that every woven function may have its own of, under one name. */
  local(hint: string): string {
    if (!this.locals.has(hint)) this.locals.set(hint, this.context.program.scope.generateUid(hint));
    return this.locals.get(hint)!;
  }

  /** A variable that is declared once, outside what is woven. */
  outer(hint: string): string {
    return this.context.program.scope.generateUid(hint);
  }

  /** The same, for one of many. The suffix stops Babel from cutting digits off the end, which would make `m1` and `m2` one hint. */
  site(name: string, suffix: 'Site' | 'Class' | 'Closure' | 'Value'): string {
    const hint = name.replace(/[^\w$]/g, '') || 'anonymous';
    const count = (this.uses.get(hint + suffix) ?? 0) + 1;
    this.uses.set(hint + suffix, count);
    return this.outer(`${hint}${count > 1 ? count : ''}${suffix}`);
  }
}
