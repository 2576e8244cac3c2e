import type * as t from '@babel/types';
import { buildCall, buildDeclaration, withHelpersAt } from '../build/builders.js';
import { unwovenFieldsOf } from '../find/classes.js';
import { specifierFor } from '../pointcuts/aspect-module.js';
import type { Pointcut } from '../pointcuts/options.js';
import { keyOf, placedAt, unwrap } from '../syntax/nodes.js';
import type { ClassTarget } from '../describe/targets.js';
import { buildKeepingName, buildNamed } from './class-name.js';
import { linkInnermost, routeDecorators } from './decorators.js';
import { type Emitter, replaceWithSites } from './emitter.js';
import { buildInheritance } from './inheritance.js';
import { emitMember } from './member.js';
import { anchorOf } from './placement.js';
import { showPrivateMembers } from './private-members.js';

/** Values whose evaluation cannot call a member. */
const INERT = /^(String|Numeric|BigInt|Boolean|Null|RegExp)Literal$|^Identifier$|FunctionExpression$/;

/** `around` needs a member's function, which a static initialiser can call before the class is defined. */
function captureBeforeStatics({ t }: Emitter, site: string, node: t.Class): void {
  const capture = (): t.Expression => buildCall(t, site, 'capture', [t.thisExpression()]);
  for (const element of node.body.body) {
    if (element.type === 'StaticBlock') element.body.unshift(t.expressionStatement(capture()));
    else if ('value' in element && element.static && element.value && !INERT.test(unwrap(element.value).type)) {
      const name = keyOf(element);
      const value = name === undefined ? element.value : buildNamed(t, element.value, name);
      element.value = placedAt(element.value, t.sequenceExpression([capture(), value]));
    }
  }
}

/** A function, so that the runtime can tell an import cycle from other faults. */
const buildAspectReader = ({ t, imports, file }: Emitter, { path }: ClassTarget, pointcut: Pointcut): t.Expression =>
  t.arrowFunctionExpression([], imports.reference(specifierFor(pointcut, file), pointcut.exportName, path));

/** A field is on no prototype, so `aspectsOf` could not otherwise list one that has no aspect. */
const buildUnwovenFields = ({ t }: Emitter, target: ClassTarget, site: string): t.Statement[] =>
  unwovenFieldsOf(target).map((name) =>
    t.expressionStatement(
      buildCall(
        t,
        site,
        'member',
        [name, [], { field: true }].map((each) => t.valueToNode(each)),
      ),
    ),
  );

export function emitClass(emitter: Emitter, target: ClassTarget): void {
  const { t, names, imports, surroundings } = emitter;
  const { path, name, candidates, members } = target;
  const { node } = path;
  const site = names.site(name, 'Class');
  const before: t.Statement[] = [
    buildDeclaration(t, 'const', site, t.callExpression(imports.runtime('classSiteV2', path), [t.stringLiteral(name)])),
  ];

  captureBeforeStatics(emitter, site, node);
  routeDecorators(t, site, candidates);
  linkInnermost(t, site, node, candidates);
  const emitted = members.map((member) => ({ member, ...emitMember(emitter, path, site, member) }));
  for (const { declarations } of emitted) before.push(...declarations);
  before.push(...buildUnwovenFields(emitter, target, site));
  showPrivateMembers(emitter, node, emitted);
  before.push(...buildInheritance(emitter, target, site, (pointcut) => buildAspectReader(emitter, target, pointcut)));

  for (const statement of before) withHelpersAt(t, node, statement);

  const define = (type: t.Expression): t.Expression => placedAt(node, buildCall(t, site, 'define', [type]));
  if (node.type === 'ClassDeclaration' && node.id) {
    surroundings.add(anchorOf(path)!, before, [t.expressionStatement(define(t.identifier(node.id.name)))]);
  } else {
    replaceWithSites(emitter, path, before, define(buildKeepingName(emitter, path)));
  }
}
