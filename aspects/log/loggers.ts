// The loggers that people have, behind one interface.
import { hasMethods } from '../common/options.js';

declare const console: Record<string, (format: string, line: string) => void>;

/**
 * What `Log` writes to. It takes the fields first and then a message, as pino and bunyan do.
 *
 * @example
 * const logger: Logger = { info: (fields, message) => console.log(message, fields), error: console.error };
 */
export interface Logger {
  info(fields: object, message: string): unknown;
  error(fields: object, message: string): unknown;
}

/** winston's, which takes the message among the fields. */
export interface WinstonLogger {
  transports: unknown;
  info(entry: object): unknown;
  error(entry: object): unknown;
}

/** One level of a logger. */
export interface Output {
  /** Asked on each call, because a logger's level can be changed while it runs. */
  isOn(): boolean;
  write(fields: object, message: string): unknown;
}

type AnyLogger = Record<string, (...args: unknown[]) => unknown>;

export const CONSOLE_LEVELS = ['debug', 'info', 'warn', 'error'];

export const consoleOutput = (level: string): Output => ({
  isOn: () => true,
  // Through `%s`, so that a percent sign in the line is never read as a format.
  write: (fields, message) => console[level]('%s', `${message} ${JSON.stringify(fields)}`),
});

function levelTest(logger: AnyLogger, level: string): Output['isOn'] {
  if (hasMethods(logger, 'isLevelEnabled')) return () => logger.isLevelEnabled(level) !== false;
  // bunyan answers when a level is called with nothing. Any other logger would write an empty line.
  if (hasMethods(logger, 'addStream', 'addSerializers')) return () => logger[level]() !== false;
  return () => true;
}

export function loggerOutput(source: Logger | WinstonLogger, level: string): Output {
  const logger = source as unknown as AnyLogger;
  const isWinston = 'transports' in logger && hasMethods(logger, 'log', 'add');
  return {
    isOn: levelTest(logger, level),
    write: (fields, message) => (isWinston ? logger[level]({ ...fields, message }) : logger[level](fields, message)),
  };
}
