import {
  type Aspect,
  type Call,
  defineAspect,
  isControlFlow,
  type Member,
  type MemberHooks,
} from '../../runtime/index.js';
import { CallFields } from './call-fields.js';
import {
  CONSOLE_LEVELS,
  consoleOutput,
  type Logger,
  loggerOutput,
  type Output,
  type WinstonLogger,
} from './loggers.js';
import { type IsSecret, type Names, secretNames } from './secret-names.js';
import { safeText } from './safe-text.js';
import { contain } from '../common/failures.js';
import { type Dictionary, labelOf, NO_AROUND } from '../common/members.js';
import { warnIfObservable } from '../common/observables.js';
import {
  checkOptions,
  COMMON_RULES,
  type CommonOptions,
  commonSettings,
  hasMethods,
  misuse,
  type Rule,
  TEXT,
} from '../common/options.js';
import { Reentry } from '../common/reentry.js';

/**
 * The options of `Log`.
 *
 * @example
 * const options: LogOptions = { logger: pino(), level: 'debug', alsoRedact: ['iban'] };
 */
export interface LogOptions extends CommonOptions {
  /** pino, bunyan, winston, or any object that takes fields and then a message. By default, the console. */
  logger?: Logger | WinstonLogger;
  /** Names of parameters and keys to hide, in place of the usual ones. Case, `_` and `-` in a string do not count. */
  redact?: Names;
  /** More names to hide. */
  alsoRedact?: Names;
  /** The logger's method for calls and results. Default `'info'`. Errors always go to `error`. */
  level?: string;
}

const NAMES: Rule = [
  'an array of names and regular expressions',
  (value) => Array.isArray(value) && value.every((name) => typeof name === 'string' || hasMethods(name, 'exec')),
];

const RULES: Record<string, Rule> = {
  logger: ['an object with info and error methods', (value) => hasMethods(value, 'info', 'error')],
  redact: NAMES,
  ...COMMON_RULES,
  alsoRedact: NAMES,
  level: TEXT,
};

/** The key, in a call's state, of when it began. A call that has none is not logged. */
const STARTED = /* @__PURE__ */ Symbol('started');

type State = { [STARTED]?: number; [shown: symbol]: unknown };

/** Looks the clock up each time, because fake timers replace it. */
const now = (): number => ((globalThis as { performance?: { now(): number } }).performance ?? Date).now();

const reentry = /* @__PURE__ */ new Reentry();

function isOn(output: Output): boolean {
  try {
    return reentry.run(output.isOn);
  } catch {
    // A logger that cannot say gets the line.
    return true;
  }
}

/** `shown` is a key that a call's state has if this Log wrote the call's beginning. */
function hooksFor(
  member: Member,
  usual: Output,
  errors: Output,
  isSecret: IsSecret,
  shown: symbol,
): MemberHooks<Dictionary, State> {
  const label = safeText(labelOf(member), () => false);
  const fields = new CallFields(member, isSecret);

  function write(output: Output, event: string, read: () => object): void {
    contain(member, 'the logger of Log', () => reentry.run(() => output.write(read(), `${label} ${event}`)));
  }

  function writeEnd(call: Call<Dictionary, State>): void {
    const started = call.state[STARTED];
    if (started === undefined) return;
    const duration = Math.round((now() - started) * 1000) / 1000;
    if (call.failed && !isControlFlow(call.error)) {
      if (isOn(errors)) write(errors, 'threw', () => ({ error: fields.error(call), duration }));
    } else if (call.state[shown]) {
      if (call.failed) write(usual, 'was interrupted', () => ({ duration }));
      else write(usual, 'returned', () => ({ returnValue: fields.returnValue(call), duration }));
    }
  }

  return {
    // The runtime would read the clock twice for each call, and a call that is not logged needs it only once.
    timed: false,
    onEntry(call) {
      if (reentry.active) return;
      call.state[STARTED] = now();
      if (!isOn(usual)) return;
      call.state[shown] = true;
      write(usual, 'called', () => ({ parameters: fields.parameters(call) }));
    },
    onSettled(call) {
      warnIfObservable(member, 'Log', call.returnValue);
      if (call.failed || call.state[shown]) writeEnd(call);
    },
  };
}

/**
 * Logs each call with its parameters, and then the result or error that its caller gets. Secrets are left out.
 *
 * @example
 * const Logged = Log({ logger: pino() }); // Then put `@Logged` on a class or a method.
 */
export function Log(options: LogOptions = {}): Aspect {
  checkOptions('Log', options, RULES);
  const { logger, redact, alsoRedact, level = 'info' } = options;
  if (logger ? !hasMethods(logger, level) : !CONSOLE_LEVELS.includes(level)) {
    const expected = logger ? 'the name of a method of its logger' : `one of ${CONSOLE_LEVELS.join(', ')}`;
    throw misuse(`"level" of Log must be ${expected}, which "${level}" is not.`);
  }
  const [usual, errors] = [level, 'error'].map((name) => (logger ? loggerOutput(logger, name) : consoleOutput(name)));
  const isSecret = secretNames(redact, alsoRedact);
  const shown = Symbol('shown');
  return defineAspect({
    ...NO_AROUND,
    name: 'Log',
    group: Log,
    ...commonSettings(options),
    forMember: (member) => hooksFor(member, usual, errors, isSecret, shown),
  });
}
