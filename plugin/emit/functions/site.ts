import type * as t from '@babel/types';
import type { FunctionDescription } from '../../../runtime/site/functions/format.js';
import { asPure, buildProperty, withHelpersAt } from '../../build/builders.js';
import { hasDescendant, placedAt, startOf } from '../../syntax/nodes.js';
import type { FunctionTarget } from '../../describe/targets.js';
import { buildDescription, buildDetails } from '../description.js';
import type { Emitter } from '../emitter.js';

export interface SiteParts {
  /** The variable that holds the function by the time that the site is made. */
  variable?: string;
  /** The aspects of a `weave` whose call is taken away. */
  list?: t.Expression;
  /** The function has lost its `name`, or might to a minifier. */
  renames?: boolean;
}

/** As a function, the list is no reason for a bundler to keep a site, whatever factories it calls. */
function buildListReader({ t }: Emitter, list: t.Expression): t.Expression {
  const reader = placedAt(startOf(list), t.arrowFunctionExpression([], list));
  // Hidden from coverage, it would hide the user's own functions in it too.
  if (!hasDescendant(t, reader, t.isFunction)) withHelpersAt(t, list, t.expressionStatement(reader));
  return reader;
}

export function buildSite(
  emitter: Emitter,
  target: FunctionTarget,
  { variable, list, renames }: SiteParts,
): t.Expression {
  const { t, imports } = emitter;
  const { path, className, ownName, isNested } = target;
  const { kind } = target.description;
  const description = { ...target.description, kind: kind === 'function' ? undefined : kind };
  const details = buildDetails(emitter, path, { ...target, description });
  const add = (key: keyof FunctionDescription, value: t.Expression): void =>
    void details.push(buildProperty(t, key, value));

  if (className) add('className', t.stringLiteral(className));
  if (renames && ownName) add('ownName', t.stringLiteral(ownName));
  if (target.aliasesArguments) add('aliased', t.booleanLiteral(true));
  withHelpersAt(t, path.node, t.objectExpression(details));
  if (list) add('aspects', buildListReader(emitter, list));

  const site = t.callExpression(imports.runtime(isNested ? 'nestedSiteV1' : 'functionSiteV3', path), [
    ...buildDescription(t, description, details),
    ...(variable ? [t.identifier(variable)] : []),
  ]);
  if (!isShakable(emitter, target)) return site;
  for (const { value } of details) if (value.type === 'CallExpression') asPure(t, value);
  return asPure(t, site);
}

/** Only a function that is used mentions its site, so a bundler can drop the two together. */
export const isShakable = ({ imports }: Emitter, { isTopLevel, isNested }: FunctionTarget): boolean =>
  (isTopLevel || isNested) && !imports.commonJs;
