// Finds what the plugin would weave in one file. The answer is plain data, so that another thread can give it.
import { createWeaver, type Listed, type Weaver } from '../../weaver/index.js';
import { checkSyntax, readSource, reasonOf } from '../source.js';

export interface Examined {
  /** Undefined for a file that Babel ignores, or that cannot be read. */
  listed?: Listed;
  /** Why the file cannot be read. */
  fault?: string;
}

/** A project also holds scripts that its build never sees, and they need not be valid as modules. */
export const createLister = (): Weaver => createWeaver({}, { sourceTypeOf: () => 'unambiguous' });

function listedIn(weaver: Weaver, code: string, filename: string): Listed | undefined {
  try {
    return weaver.list(code, filename, true);
  } catch (error) {
    // The weaver passes over a file that has nothing for it, so the project's own syntax plugins may serve that one.
    if (!weaver.list(code, filename)) return void checkSyntax(code, filename, weaver.root);
    throw error;
  }
}

export function examine(weaver: Weaver, filename: string): Examined {
  try {
    return { listed: listedIn(weaver, readSource(filename), filename) };
  } catch (error) {
    return { fault: reasonOf(error, filename) };
  }
}
