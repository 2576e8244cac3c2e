// What a line says of a call. Some of a call's secrets are told by its member, or by another of its parameters.
import type { Call, Member } from '../../runtime/index.js';
import { type IsSecret, namesSecret } from './secret-names.js';
import { Snapshot } from './snapshot.js';
import { isService, isWork } from './summary.js';
import { REDACTED } from './text.js';

/** Says nothing of what it holds: `setPassword(value)`, `verifyToken(t)`, or `arg0` of a wrapped method. */
const VAGUE_NAME = /^(arg\d+|args|value|values|input|text|raw|plain|current|old|next|[a-z])$/;
const SIGNS_IN = /^(log_?[io]n|sign_?(in|up)|authenticate|authorize)/i;

/** A shorter one would hide parts of ordinary words. */
const SHORTEST_KNOWN = 6;

const MOST_SEARCHED = 100;

/** The strings that are, or are near the top of, a hidden value such as `credentials`. */
function stringsIn(hidden: unknown): string[] {
  const values = [hidden];
  for (let index = 0; index < values.length && values.length < MOST_SEARCHED; index++) {
    const value = values[index];
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value) || isWork(value) || isService(value)) continue;
    values.push(...(Array.isArray(value) ? value : Object.values(value)).slice(0, MOST_SEARCHED));
  }
  return values.filter((value): value is string => typeof value === 'string' && value.length >= SHORTEST_KNOWN);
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

  /** Errors quote what they were given, in words of their own. */
  error(call: Call): unknown {
    const known: string[] = [];
    const remember = (read: () => unknown): void => {
      try {
        known.push(...stringsIn(read()));
      } catch {
        // What cannot be read cannot have been quoted.
      }
    };
    this.parameters(call, new Snapshot(this.isSecret, [], remember));
    // Drizzle's message repeats the error's own `params`.
    new Snapshot(this.isSecret, [], remember).of(call.error);
    return new Snapshot(this.isSecret, known).of(call.error);
  }

  private hiddenParameters(call: Call): string[] {
    if (this.member.kind === 'setter' && this.hasSecretName) return Object.keys(call.parameters);
    return Object.keys(call.parameters).filter(
      (name, index, names) =>
        (this.takesSecrets && (VAGUE_NAME.test(name) || name === this.member.restParameter)) ||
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
    // A password may well be "secret".
    if (this.isSecret(name)) return false;
    const values: unknown[] =
      name === this.member.restParameter ? parameters[name].slice(0, MOST_SEARCHED) : [parameters[name]];
    return values.some((value) => namesSecret(value, this.isSecret));
  }
}
