import type { BabelFile, NodePath, types } from '@babel/core';
import type * as t from '@babel/types';

export const SUPPORTED_BABEL = '^7.24.0 || ^8.0.0';
export const RUNTIME = 'babel-plugin-aspects/runtime';

/** The `types` of the running Babel. Nodes are built with it, because versions 7 and 8 differ. */
export type Types = typeof types;

/** One file's compilation. */
export interface Context {
  t: Types;
  file: BabelFile;
  program: NodePath<t.Program>;
}
