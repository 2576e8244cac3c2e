// What a line says of a call. Some of a call's secrets are shown by its member, or by another of its parameters.
import type { Call, Member } from '../../runtime/index.js';
import { GETTER, itemsOf, look } from '../common/look.js';
import { REDACTED } from './safe-text.js';
import { type IsSecret, namesSecret } from './secret-names.js';
import { isStatement } from './secrets-by-context.js';
import { Snapshot } from './snapshot.js';
import { isService, isWork } from './summary.js';

/** Says nothing of what it holds: `setPassword(value)`, `verifyToken(t)`, or `arg0` of a wrapped method. */
const VAGUE_NAME = /^(arg\d+|args|value|values|input|text|raw|plain|current|old|next|[a-z])$/;
const SIGNS_IN = /^(log_?[io]n|sign_?(in|up)|authenticate|authorize)/i;

/** A shorter one would hide parts of ordinary words. */
const SHORTEST_KNOWN = 6;
const MOST_SEARCHED = 100;

/** A hidden value such as `credentials`, and the values near the top of it. */
function partsOf(hidden: unknown): unknown[] {
  const parts = [hidden];
  for (let index = 0; index < parts.length && parts.length < MOST_SEARCHED; index++) {
    const part = parts[index];
    if (typeof part !== 'object' || !part || ArrayBuffer.isView(part) || isWork(part) || isService(part)) continue;
    try {
      if (Array.isArray(part)) parts.push(...itemsOf(part, MOST_SEARCHED));
      else for (const key of Object.keys(part).slice(0, MOST_SEARCHED)) parts.push(look(part, key));
    } catch {
      // What cannot be read cannot have been quoted.
    }
  }
  return parts;
}

export class CallFields {
  /** A setter's `value` and a getter's result go by the member's name, and so does what `getToken()` returns. */
  private readonly hasSecretName: boolean;
  private readonly takesSecrets: boolean;

  constructor(
    private readonly member: Member,
    private readonly isSecret: IsSecret,
  ) {
    this.hasSecretName = isSecret(String(member.name));
    this.takesSecrets = this.hasSecretName || SIGNS_IN.test(String(member.name));
  }

  parameters(call: Call, snapshot = new Snapshot(this.isSecret)): object {
    return snapshot.ofParameters(call.parameters, this.hiddenParameters(call));
  }

  returnValue(call: Call): unknown {
    // As from `config.get('apiKey')`.
    const isAskedFor = Object.keys(call.parameters).some((name) => this.namesSecret(call, name));
    return this.hasSecretName || isAskedFor ? REDACTED : new Snapshot(this.isSecret).of(call.returnValue);
  }

  /** Errors quote what they were given, in words of their own. Drizzle's also repeats the error's own `params`. */
  error(call: Call): unknown {
    const [given, thrown] = [new Snapshot(this.isSecret), new Snapshot(this.isSecret)];
    this.parameters(call, given);
    thrown.of(call.error);
    const hidden = [...given.hidden, ...thrown.hidden];
    // Those may have secrets of their own further in, as in a Map.
    const inner = new Snapshot(this.isSecret);
    for (const value of hidden) inner.of(value);
    const parts = [...hidden, ...inner.hidden].flatMap(partsOf);
    const known = parts.filter((part): part is string => typeof part === 'string' && part.length >= SHORTEST_KNOWN);
    return new Snapshot(this.isSecret, known, parts.includes(GETTER), true).of(call.error);
  }

  private hiddenParameters(call: Call): string[] {
    const names = Object.keys(call.parameters);
    if (this.member.kind === 'setter' && this.hasSecretName) return names;
    const statement = names.slice(0, -1).findIndex((name) => isStatement(call.parameters[name]));
    return names.filter(
      (name, index) =>
        (this.takesSecrets && (VAGUE_NAME.test(name) || name === this.member.restParameter)) ||
        (statement >= 0 && index > statement) ||
        this.comesFromSecret(name) ||
        // As in `setHeader('Authorization', text)`.
        (index > 0 && this.namesSecret(call, names[index - 1])),
    );
  }

  /** `login({ password: p })` */
  private comesFromSecret(name: string): boolean {
    const path = this.member.parameterPaths?.[name];
    return Array.isArray(path) && path.some((key) => this.isSecret(key));
  }

  private namesSecret({ parameters }: Call, name: string): boolean {
    const values: unknown[] =
      name === this.member.restParameter ? parameters[name].slice(0, MOST_SEARCHED) : [parameters[name]];
    // A password may well be "secret".
    return values.some((value) => namesSecret(value, this.isSecret)) && !this.isSecret(name);
  }
}
