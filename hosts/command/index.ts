#!/usr/bin/env node
import { Console } from 'node:console';
import { parseArgs } from 'node:util';
import { messageOf } from '../../plugin/messages/errors.js';
import { list } from './list/index.js';
import { complain, EXIT, Misuse } from './outcome.js';
import { show } from './show.js';

const HELP = `Shows what babel-plugin-aspects weaves, with the options in the project's Babel config.

Usage:
  babel-plugin-aspects list [paths...] [--json]
      Lists each woven member with its place, decorators and pointcuts. Without
      paths it reads the whole project, less what .gitignore and Babel ignore.
  babel-plugin-aspects show <file>
      Prints the woven source of one file.

Options:
  --json      Print the list as JSON
  -h, --help  Print this help

Exit code:
  0  All is well
  1  A pointcut matches nothing, or a file or the config cannot be read
  2  The command line is wrong
`;

const OPTIONS = { json: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const;

function readArguments(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // The rest of Node's message is about arguments that start with a dash.
    throw new Misuse(`${messageOf(error).split('. ')[0]}.`);
  }
}

function run(args: string[]): number {
  const { values, positionals } = readArguments(args);
  const [command, ...paths] = positionals;
  if (values.help) {
    process.stdout.write(HELP);
    return EXIT.ok;
  }
  if (command === 'list') return list(paths, values.json ? 'json' : 'table');
  if (command !== 'show') {
    throw new Misuse(`${command ? `There is no command "${command}".` : 'Name a command.'} Use "list" or "show".`);
  }
  if (values.json) throw new Misuse('Only "list" takes --json.');
  if (paths.length !== 1) throw new Misuse('"show" takes one file.');
  return show(paths[0]);
}

// What a config or an `onGenerated` logs must not end up in the JSON or the source that we print.
globalThis.console = new Console(process.stderr);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader, such as `head`, has all that it wants.
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = run(process.argv.slice(2));
} catch (error) {
  const isMisuse = error instanceof Misuse;
  complain(isMisuse ? `${error.message} See "babel-plugin-aspects --help".` : messageOf(error));
  process.exitCode = isMisuse ? EXIT.misuse : EXIT.problem;
}
