#!/usr/bin/env node
import { Console } from 'node:console';
import { parseArgs } from 'node:util';
import { messageOf } from '../../plugin/messages/errors.js';
import { list } from './list/index.js';
import { complain, EXIT, Misuse } from './outcome.js';
import { show } from './show.js';
import { exitOnSignals } from './signals.js';
import { tsc } from './tsc/index.js';
import { weave } from './weave/index.js';

const HELP = `Weaves aspects into a project, with the options in its Babel config, or shows what is woven.

Usage:
  babel-plugin-aspects tsc [arguments of tsc...]
      Stands in for tsc. Checks the original sources, and compiles the woven ones.
  babel-plugin-aspects weave <paths...> --out-dir <folder> [--watch] [-- <command...>]
      Writes a woven copy of the sources, and then starts the command, if there is one.
  babel-plugin-aspects list [paths...] [--json]
      Lists each woven member with its place, decorators and pointcuts. Without
      paths it reads the whole project, less what .gitignore and Babel ignore.
  babel-plugin-aspects show <file>
      Prints the woven source of one file.

Options:
  --out-dir    Where "weave" writes its copy
  -w, --watch  Weave again after each edit
  --json       Print the list as JSON
  -h, --help   Print this help

Exit code:
  0  All is well
  1  A pointcut matches nothing, or a file or the config cannot be read
  2  The command line is wrong
  "tsc" has the exit codes of tsc, and "weave" passes on that of its command.
`;

const OPTIONS = {
  'out-dir': { type: 'string' },
  watch: { type: 'boolean', short: 'w' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const COMMAND_OF_OPTION = { 'out-dir': 'weave', watch: 'weave', json: 'list' };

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

async function run(args: string[]): Promise<number> {
  if (args[0] === 'tsc' || args[0] === 'weave') exitOnSignals();
  if (args[0] === 'tsc') return tsc(args.slice(1));
  const end = args[0] === 'weave' && args.includes('--') ? args.indexOf('--') : args.length;
  const { values, positionals } = readArguments(args.slice(0, end));
  const [command, ...paths] = positionals;
  if (values.help) {
    process.stdout.write(HELP);
    return EXIT.ok;
  }
  if (!['list', 'show', 'weave'].includes(command)) {
    const problem = command && command !== 'tsc' ? `There is no command "${command}".` : 'Name a command.';
    throw new Misuse(`${problem} Start with "tsc", "weave", "list" or "show".`);
  }
  for (const [option, owner] of Object.entries(COMMAND_OF_OPTION)) {
    if (option in values && command !== owner) throw new Misuse(`Only "${owner}" takes --${option}.`);
  }

  if (command === 'list') return list(paths, values.json ? 'json' : 'table');
  if (command === 'show') {
    if (paths.length !== 1) throw new Misuse('"show" takes one file.');
    return show(paths[0]);
  }
  const outDir = values['out-dir'];
  if (!paths.length || !outDir)
    throw new Misuse('"weave" takes paths and a folder, as in "weave src --out-dir woven".');
  return weave({ paths, outDir, isWatching: !!values.watch, command: args.slice(end + 1) });
}

function fail(error: unknown): number {
  const isMisuse = error instanceof Misuse;
  complain(isMisuse ? `${error.message} See "babel-plugin-aspects --help".` : messageOf(error));
  return isMisuse ? EXIT.misuse : EXIT.problem;
}

// What a config or an `onGenerated` logs must not end up in the JSON or the source that we print.
globalThis.console = new Console(process.stderr);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader, such as `head`, has all that it wants.
  if (error.code !== 'EPIPE') throw error;
});

void run(process.argv.slice(2))
  .catch(fail)
  // A watcher would keep the process alive. The empty writes let a slow reader have all of the output first.
  .then((status) => process.stdout.write('', () => process.stderr.write('', () => process.exit(status))));
