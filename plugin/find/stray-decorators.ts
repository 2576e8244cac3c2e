import type * as t from '@babel/types';
import type { Context } from '../syntax/context.js';
import { errorAt } from '../messages/errors.js';
import { walk } from '../syntax/nodes.js';

/** A decorator that may be an aspect, where Babel is apt to discard it unapplied. */
export interface Stray {
  decorator: t.Decorator;
  on: 'parameter' | 'declaration';
}

const CURES = {
  parameter:
    'Nothing applies this decorator of a parameter. If it is an aspect, move it to the method. ' +
    'If not, add a plugin for parameter decorators, such as babel-plugin-transform-typescript-metadata. ' +
    'Without Babel, set "experimentalDecorators" in tsconfig.json, and give Node a compiler such as tsx.',
  declaration:
    'Nothing applies this decorator of a field that is only declared. If it is an aspect, move it to the implementation. ' +
    'If not, list its import source in the "ignore" option.',
};

/** Babel's options once they are loaded. Under `passPerPreset`, each preset is a pass of its own. */
interface Pass {
  plugins: { key: string }[];
  presets?: Pass[];
}

const transformsDecorators = ({ plugins, presets = [] }: Pass): boolean =>
  plugins.some(({ key }) => key === 'proposal-decorators') || presets.some(transformsDecorators);

/** Run after all plugins. An aspect that is applied to a parameter reports that itself; one that is discarded cannot. */
export function refuseDiscarded({ t, file }: Context, strays: Stray[]): void {
  if (!strays.length) return;
  // If Babel leaves decorators as they are, a compiler after it gets those of parameters with the rest.
  const isLastCompiler = transformsDecorators(file.opts as Pass);
  // Plugins that apply a decorator move or clone its expression, and either keeps its place.
  const placeOf = ({ loc }: t.Node): string => `${loc?.start.line}:${loc?.start.column}`;
  const applied = new Set<string>();
  walk(t, file.ast.program, (node, parent) => {
    if (isLastCompiler && node.type === 'Decorator' && !t.isClass(parent) && !('key' in parent)) return false;
    applied.add(placeOf(node));
    return undefined;
  });
  const lost = strays.find(({ decorator }) => !applied.has(placeOf(decorator.expression)));
  if (lost) throw errorAt(file, lost.decorator, CURES[lost.on]);
}
