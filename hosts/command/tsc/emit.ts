// The second run of tsc: JavaScript from the woven sources, compiled in a mirror and not checked.
import { readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { Source } from '../sources.js';
import { type Compiler, errorsIn } from './compiler.js';
import { withOriginalMap, type WovenByText } from './maps.js';
import { Mirror } from './mirror.js';
import type { Project } from './project.js';

export interface Emitted {
  /** The text of each output, by its real path. Nothing has been written there yet. */
  outputs: Map<string, string>;
  /** The errors that only emitting shows, such as an output that would overwrite an input. */
  errors: string[];
  /** Every file that tsc has read in the mirror, by its real path. */
  files: string[];
}

/** Declarations and build information come from the first run, and an error does not stop this one. */
function overridesFor(tsc: Compiler, { options, folder }: Project, mirror: Mirror): string[] {
  const off = ['composite', 'incremental', 'declaration', 'declarationMap', 'noEmitOnError', 'pretty', 'explainFiles'];
  if (options.isolatedDeclarations) off.push('isolatedDeclarations');
  const paths = {
    outDir: options.outDir,
    outFile: options.outFile,
    rootDir: options.rootDir ?? (options.composite ? '.' : undefined),
  };
  return [
    ...off.flatMap((name) => [`--${name}`, 'false']),
    ...['tsBuildInfoFile', 'declarationDir'].flatMap((name) => [`--${name}`, 'null']),
    ...Object.entries(paths).flatMap(([name, path]) => (path ? [`--${name}`, mirror.at(resolve(folder, path))] : [])),
    ...(tsc.isAtLeast(5, 6) ? ['--noCheck'] : []),
    ...(options.sourceMap || options.inlineSourceMap ? ['--inlineSources'] : []),
    '--listFiles',
    '--listEmittedFiles',
  ];
}

function textsOf(sources: Map<string, Source>): { texts: Map<string, string | Buffer>; byText: WovenByText } {
  const texts = new Map<string, string | Buffer>();
  const byText: WovenByText = new Map();
  for (const [file, { bytes, woven }] of sources) {
    let text = woven && `${woven.code}\n`;
    // Two files that differ only in their layout give the same woven code, but not the same map.
    while (text && byText.has(text)) text += '\n';
    if (text) byText.set(text, woven!);
    texts.set(file, text ?? bytes);
  }
  return { texts, byText };
}

/** A source that tsc reaches outside the mirror is compiled unwoven, and that must not pass in silence. */
function refuseEscape(lines: string[], emitted: string[], { config, rootFiles }: Project, mirror: Mirror): void {
  const read = new Set(lines.map((line) => resolve(line)));
  const strays = emitted.filter((file) => !mirror.holds(file));
  if (!strays.length && rootFiles.every((file) => read.has(mirror.at(file)) || !read.has(file))) return;
  for (const file of strays) rmSync(file);
  throw new Error(
    `${config ?? 'The command line'} leads to source files by an absolute path, or by a path in another package's ` +
      'tsconfig, so they cannot be woven. Write "files", "include" and "paths" as relative paths in this tsconfig.',
  );
}

export async function emit(tsc: Compiler, project: Project, sources: Map<string, Source>): Promise<Emitted> {
  const { options, folder } = project;
  const mirror = new Mirror();
  try {
    const { texts, byText } = textsOf(sources);
    const outDir = options.outFile ? dirname(options.outFile) : options.outDir;
    mirror.fill(texts, [folder, process.cwd()], outDir && resolve(folder, outDir));

    const args = project.args.map((arg) => (isAbsolute(arg) ? mirror.at(arg) : arg));
    const { output } = await tsc.run([...args, ...overridesFor(tsc, project, mirror)], mirror.at(process.cwd()));
    const emitted = Array.from(output.matchAll(/^TSFILE: +(.*)/gm), ([, file]) => file);
    const lines = output.split(/\r?\n/);
    refuseEscape(lines, emitted, project, mirror);
    const outputs = new Map<string, string>();
    for (const file of emitted) {
      const text = withOriginalMap(file, readFileSync(file, 'utf8'), byText, !!options.inlineSources);
      outputs.set(resolve(mirror.withOriginalPaths(file)), mirror.withOriginalPaths(text));
    }
    // Without `--noCheck`, a file that is not woven is checked against woven ones, which have lost some types.
    const errors = errorsIn(output).filter(
      ({ file }) => !file || !sources.has(resolve(file)) || sources.get(resolve(file))!.woven,
    );
    const files = lines
      .filter((line) => isAbsolute(line) && mirror.holds(line))
      .map((line) => resolve(mirror.withOriginalPaths(line)));
    return { outputs, files, errors: errors.map(({ line }) => mirror.withOriginalPaths(line)) };
  } finally {
    mirror.remove();
  }
}
