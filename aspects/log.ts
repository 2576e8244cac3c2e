import { type Aspect, type Call, defineAspect } from '../runtime/index.js';
import { checkOptions, type OrderOptions, type Rule } from './options.js';
import { type IsSecret, oneLine, REDACTED, snapshot } from './snapshot.js';
import { labelOf, Reentry } from './support.js';

declare const console: Record<'info' | 'error', (format: string, line: string) => void>;

/** Fields first, then a message, as pino and bunyan take them. */
export interface Logger {
  info(fields: object, message: string): unknown;
  error(fields: object, message: string): unknown;
}

export interface LogOptions extends OrderOptions {
  logger?: Logger;
  /** Names of parameters and keys to hide, in place of the usual ones. Case, `_` and `-` in a string do not count. */
  redact?: readonly (string | RegExp)[];
}

const USUAL_SECRETS =
  /password|passwd|passphrase|secret|token|(api|private|access)key|authorization|cookie|credential|sessionid|creditcard|cardnumber|^(pass|pwd|pin|otp|cvv|cvc|ssn|jwt|auth)$/;

const RULES: Record<string, Rule> = {
  logger: [
    'an object with info and error methods',
    (value) => ['info', 'error'].every((level) => typeof Object(value)[level] === 'function'),
  ],
  redact: [
    'an array of names and regular expressions',
    (value) =>
      Array.isArray(value) && value.every((name) => typeof name === 'string' || typeof name?.exec === 'function'),
  ],
};

const normalise = (name: string): string => name.toLowerCase().replace(/[-_#\s]/g, '');

function secretsFrom(redact: LogOptions['redact']): IsSecret {
  if (!redact) return (name) => USUAL_SECRETS.test(normalise(name));
  return (name) =>
    redact.some((each) => (typeof each === 'string' ? normalise(each) === normalise(name) : name.search(each) >= 0));
}

// Through `%s`, so that a percent sign in the line is never read as a format.
const toConsole = (level: keyof Logger) => (fields: object, message: string) =>
  console[level]('%s', `${message} ${JSON.stringify(fields)}`);

const reentry = /* @__PURE__ */ new Reentry();

/** Logs each call with its parameters, and then its result or error. */
export function Log(options: LogOptions = {}): Aspect {
  checkOptions('Log', options, RULES);
  const { logger = { info: toConsole('info'), error: toConsole('error') }, redact, order } = options;
  const isSecret = secretsFrom(redact);
  // A setter's `value` and a getter's result go by the member's name, and so does what `getToken()` returns.
  const hasSecretName = ({ member }: Call): boolean => isSecret(String(member.name));

  function write(level: keyof Logger, call: Call, event: string, fields: () => object): void {
    if (!reentry.active) reentry.run(() => logger[level](fields(), `${oneLine(labelOf(call.member))} ${event}`));
  }

  return defineAspect({
    name: 'Log',
    order,
    onEntry(call) {
      const hidesValue = call.member.kind === 'setter' && hasSecretName(call);
      write('info', call, 'called', () => ({
        parameters: hidesValue ? { value: REDACTED } : snapshot({ ...call.parameters }, isSecret),
      }));
    },
    onExit(call) {
      const duration = Math.round(call.duration * 1000) / 1000;
      if (call.failed) write('error', call, 'threw', () => ({ error: snapshot(call.error, isSecret), duration }));
      else
        write('info', call, 'returned', () => ({
          returnValue: hasSecretName(call) ? REDACTED : snapshot(call.returnValue, isSecret),
          duration,
        }));
    },
  });
}
