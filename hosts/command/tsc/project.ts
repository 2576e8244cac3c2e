// Asks tsc what a project is: its options, its references and its files.
import { dirname, resolve } from 'node:path';
import { statOf } from '../../../plugin/disk/paths.js';
import { findTsconfig } from '../../../plugin/disk/tsconfig.js';
import { type Compiler, errorsIn } from './compiler.js';

/** The options that we act on. Paths start from the project's folder. */
export interface CompilerOptions {
  composite?: boolean;
  declaration?: boolean;
  declarationDir?: string;
  emitDeclarationOnly?: boolean;
  experimentalDecorators?: boolean;
  incremental?: boolean;
  inlineSourceMap?: boolean;
  inlineSources?: boolean;
  isolatedDeclarations?: boolean;
  listEmittedFiles?: boolean;
  noEmit?: boolean;
  noEmitOnError?: boolean;
  outDir?: string;
  outFile?: string;
  pretty?: boolean;
  rootDir?: string;
  sourceMap?: boolean;
}

export interface Project {
  /** Undefined if the command line names the source files. */
  config?: string;
  folder: string;
  /** What makes tsc compile this project. */
  args: string[];
  options: CompilerOptions;
  /** The files that the config names or includes, without those that are only imported. */
  rootFiles: string[];
  /** The configs of the projects that it refers to. */
  references: string[];
}

/** tsc has refused to go on, and its own words say why. */
export class Refusal extends Error {}

interface ShownConfig {
  compilerOptions: CompilerOptions;
  files?: string[];
  references?: { path: string }[];
}

export const configAt = (path: string): string =>
  statOf(path)?.isFile() || path.endsWith('.json') ? resolve(path) : resolve(path, 'tsconfig.json');

/** The config that tsc takes for a command line without `--build`. */
export function configFor(project: string | undefined, options: string[]): string | undefined {
  if (project !== undefined) return configAt(project);
  const namesSources = options.some(
    (arg, index) => /\.[mc]?[jt]sx?$/.test(arg) && !/^--?outFile$/i.test(options[index - 1] ?? ''),
  );
  return namesSources ? undefined : findTsconfig(process.cwd());
}

export async function readProject(tsc: Compiler, config: string | undefined, options: string[]): Promise<Project> {
  const args = config ? ['--project', config, ...options] : options;
  const { status, output } = await tsc.run([...args, '--showConfig']);
  if (status !== 0) throw new Refusal(output);
  const { compilerOptions, files = [], references = [] } = JSON.parse(output) as ShownConfig;
  const folder = config ? dirname(config) : process.cwd();
  return {
    config,
    folder,
    args,
    options: compilerOptions,
    rootFiles: files.map((file) => resolve(folder, file)),
    references: references.map(({ path }) => configAt(resolve(folder, path))),
  };
}

/** TypeScript numbers the errors of its parser from 1000, and those of JSX from 17000. */
const isSyntaxError = (code: number): boolean => [1, 17].includes(Math.floor(code / 1000));

/** Every file that tsc reads for the project. A syntax error in one of them, or in the config, is a refusal. */
export async function listFiles(tsc: Compiler, { args }: Project): Promise<string[]> {
  const { output } = await tsc.run([...args, '--listFilesOnly', '--pretty', 'false', '--explainFiles', 'false']);
  const lines = output.split(/\r?\n/).filter(Boolean);
  const isFile = (line: string): boolean => !!statOf(line)?.isFile();
  if (errorsIn(output).some(({ code }) => isSyntaxError(code))) {
    throw new Refusal(lines.map((line) => (isFile(line) ? '' : `${line}\n`)).join(''));
  }
  return lines.filter(isFile).map((line) => resolve(line));
}
