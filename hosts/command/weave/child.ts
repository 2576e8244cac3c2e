import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { messageOf } from '../../../plugin/messages/errors.js';
import { stopWith } from '../signals.js';

/** On Windows, the commands of a project are .cmd files, which only a shell can start. */
const NEEDS_SHELL = process.platform === 'win32';

const quoted = (arg: string): string =>
  NEEDS_SHELL && /[\s&|<>^"]/.test(arg) ? `"${arg.replaceAll('"', '""')}"` : arg;

/** Runs the command after `--` on our own terminal, and gives its exit code. It ends when we do. */
export function runChild([command, ...args]: string[]): Promise<number> {
  return new Promise((resolve, reject) => {
    const child = spawn(quoted(command), args.map(quoted), { stdio: 'inherit', shell: NEEDS_SHELL });
    process.once('exit', () => child.kill());
    stopWith((signal) => child.kill(signal));
    child.on('error', (error) => {
      reject(
        new Error(
          `Cannot start "${command}": ${messageOf(error)}. Run this from a script in package.json, or with npx.`,
        ),
      );
    });
    child.on('exit', (status, signal) => resolve(status ?? 128 + constants.signals[signal!]));
  });
}
