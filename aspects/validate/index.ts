import {
  type Aspect,
  type Call,
  defineAspect,
  isLazy,
  type Member,
  type MemberHooks,
  warnOnce,
  whenSettled,
} from '../../runtime/index.js';
import { isObject, isPlainObject } from '../common/inspect.js';
import { asyncCure, cannotServe, labelOf, promisesResult } from '../common/members.js';
import {
  checkOptions,
  hasMethods,
  misuse,
  COMMON_RULES,
  type CommonOptions,
  commonSettings,
  type Rule,
} from '../common/options.js';
import { isPending } from '../common/pending.js';
import { applyParsed, parsedEarlier } from './parsed-values.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Verdict = { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/**
 * A Standard Schema, as zod, Valibot, ArkType and others make them.
 *
 * @example
 * const amount: Schema = z.number().positive();
 */
export interface Schema {
  readonly '~standard': { readonly validate: (value: unknown) => Verdict | Promise<Verdict> };
}

/**
 * The options of {@link Validate}.
 *
 * @example
 * Validate({ id: z.string() }, { returns: User });
 */
export interface ValidateOptions extends CommonOptions {
  /** The schema of the result. The caller gets the parsed value. */
  returns?: Schema;
}

/**
 * What {@link Validate} throws for a value that its schema refuses.
 *
 * @example
 * if (error.name === 'ValidationError') reply.status(400).send((error as ValidationError).issues);
 */
export interface ValidationError extends TypeError {
  name: 'ValidationError';
  /** The parameter that failed, or `undefined` if it was the result. */
  parameter: string | undefined;
  /** As the schema gave them. Not enumerable, because they may quote the value. */
  issues: readonly Issue[];
}

const isSchema = (value: unknown): boolean =>
  isObject(value) && hasMethods(Reflect.get(value, '~standard'), 'validate');

const RULES: Record<string, Rule> = { returns: ['a Standard Schema', isSchema], ...COMMON_RULES };

function invalid(member: Member, parameter: string | undefined, issues: readonly Issue[]): TypeError {
  const subject = parameter === undefined ? 'The result' : `The parameter "${parameter}"`;
  const error = new TypeError(`${subject} of ${labelOf(member)} is not valid.`);
  Object.assign(error, { name: 'ValidationError', parameter });
  return Object.defineProperty(error, 'issues', { value: issues, writable: true, configurable: true });
}

/** The parsed value, or a promise of it. It is boxed, so that a value which is itself a promise is not waited for. */
function parse(member: Member, parameter: string | undefined, schema: Schema, value: unknown): unknown {
  return whenSettled(schema['~standard'].validate(value), (verdict: Verdict) => {
    if (verdict.issues) throw invalid(member, parameter, verdict.issues);
    return { value: verdict.value };
  });
}

function parameterCheck(member: Member, schemas: [string, Schema][]): MemberHooks['onEntry'] {
  return function check({ parameters }) {
    const parsed = new Map<string, unknown>();

    function checkFrom(index: number): unknown {
      if (index === schemas.length) return applyParsed(check, parameters, parsed);
      const [name, schema] = schemas[index];
      const boxed = parsedEarlier(check, parameters, name) ?? parse(member, name, schema, parameters[name]);
      return whenSettled(boxed, ({ value }) => {
        parsed.set(name, value);
        return checkFrom(index + 1);
      });
    }

    return checkFrom(0);
  };
}

function resultCheck(member: Member, schema: Schema, cure: string): MemberHooks['around'] {
  function check(result: unknown, canWait: boolean): unknown {
    if (isLazy(result)) {
      const message = `its result was used without being awaited, so Validate did not check it. ${cure}`;
      warnOnce(member, 'Validate on a lazy result', message);
      return result;
    }
    const parsed = parse(member, undefined, schema, result);
    if (!canWait && isPending(parsed)) {
      throw misuse(`"returns" of Validate gave a promise, which ${labelOf(member)} cannot wait for. ${cure}`);
    }
    return whenSettled(parsed, ({ value }) => value);
  }

  return (_: Call, proceed) => {
    let canWait = promisesResult(member);
    const checked = whenSettled(proceed(), (result) => check(result, canWait));
    // If the result has not been checked by now, it is a promise.
    canWait = true;
    return checked;
  };
}

/**
 * Checks parameters, by name, against Standard Schemas. The body gets the parsed values.
 *
 * @example
 * const Checked = Validate({ amount: z.number().positive() }); // Then put `@Checked` on `pay(amount)`.
 */
export function Validate(schemas: Readonly<Record<string, Schema>>, options: ValidateOptions = {}): Aspect {
  if (!isPlainObject(schemas) || isSchema(schemas)) {
    throw misuse('Validate needs a schema for each parameter, by name: @Validate({ amount: z.number() }).');
  }
  checkOptions('Validate', options, RULES);
  const { returns } = options;
  const entries = Object.entries(schemas);
  for (const [name, schema] of entries) {
    if (!isSchema(schema)) throw misuse(`"${name}" of Validate must be a Standard Schema, such as zod makes.`);
  }
  if (!entries.length && !returns) throw misuse('Validate has nothing to check. Give it a schema, or "returns".');

  return defineAspect({
    name: 'Validate',
    group: Validate,
    ...commonSettings(options),
    requires: Object.keys(schemas),
    forMember(member, from) {
      const hooks: MemberHooks = {};
      if (entries.length) hooks.onEntry = parameterCheck(member, entries);
      if (returns && (member.generator || member.kind === 'setter')) {
        cannotServe(member, from, 'Validate with "returns"', member.generator ? 'generator' : 'setter');
      } else if (returns) hooks.around = resultCheck(member, returns, asyncCure(member, from));
      return hooks.onEntry || hooks.around ? hooks : false;
    },
  });
}
