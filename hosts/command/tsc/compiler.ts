// Runs the project's own tsc. Its command line is the one interface that TypeScript 5, 6 and 7 share.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { resolvePackage } from '../../../plugin/pointcuts/resolve.js';

/** The exit codes of tsc. */
export const STATUS = { ok: 0, outputsSkipped: 1, outputsGenerated: 2 };

export interface Report {
  status: number;
  /** What tsc printed, which is its diagnostics. */
  output: string;
}

export interface Compiler {
  isAtLeast(major: number, minor: number): boolean;
  run(args: string[], cwd?: string): Promise<Report>;
  /** Runs tsc on our own terminal, and gives its exit code. */
  handOver(args: string[]): Promise<number>;
}

function execute(args: string[], cwd: string | undefined, stdout: 'pipe' | 'inherit'): Promise<Report> {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', stdout, 'inherit'] });
    const stop = (): boolean => child.kill();
    let output = '';
    process.once('exit', stop);
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (output += text));
    child.on('error', reject).on('close', (status, signal) => {
      process.off('exit', stop);
      if (status === null) reject(new Error(`tsc was stopped by ${signal}.`));
      else resolve({ status, output });
    });
  });
}

export function findCompiler(): Compiler {
  const manifest = resolvePackage('typescript/package.json', process.cwd());
  if (!manifest) {
    throw new Error(`TypeScript is not installed in ${process.cwd()}. Run "npm install --save-dev typescript".`);
  }
  const { version, bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string; bin: { tsc: string } };
  const [ownMajor, ownMinor] = version.split('.').map(Number);
  const isAtLeast: Compiler['isAtLeast'] = (major, minor) =>
    ownMajor === major ? ownMinor >= minor : ownMajor > major;
  if (!isAtLeast(5, 4)) throw new Error(`The "tsc" command needs TypeScript 5.4 or later. Upgrade it from ${version}.`);
  const tsc = join(dirname(manifest), bin.tsc);
  return {
    isAtLeast,
    run: (args, cwd) => execute([tsc, ...args], cwd, 'pipe'),
    handOver: async (args) => (await execute([tsc, ...args], undefined, 'inherit')).status,
  };
}

export interface Diagnostic {
  /** As tsc printed it, from the folder that it ran in. */
  file?: string;
  code: number;
  line: string;
}

/** The first line of each error, in the plain format or the pretty one. */
export const errorsIn = (output: string): Diagnostic[] =>
  Array.from(
    stripVTControlCharacters(output).matchAll(/^(?:(\S.*?)(?:\(\d+,\d+\):|:\d+:\d+ -) )?error TS(\d+): .*/gm),
    ([line, file, code]) => ({ file, code: Number(code), line }),
  );
