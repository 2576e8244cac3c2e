// Builds one project with two runs of tsc side by side. The first checks the original sources and writes their
// declarations. The second compiles the woven sources. So unwoven JavaScript is never written, even for a moment.
import { isDependency, relativePath } from '../../../plugin/disk/paths.js';
import { writeIfChanged } from '../files.js';
import { isSourceName } from '../source.js';
import type { Source, Sources } from '../sources.js';
import type { Inputs } from '../watch.js';
import { type Compiler, errorsIn, type Report, STATUS } from './compiler.js';
import { emit, type Emitted } from './emit.js';
import { listFiles, type Project } from './project.js';

export interface Build {
  tsc: Compiler;
  sources: Sources;
  inputs: Inputs;
  /** Whether an error keeps the JavaScript from being written, whatever the project says. */
  isStrict: boolean;
}

export async function buildProject(project: Project, build: Build): Promise<Report> {
  const { tsc, sources, inputs } = build;
  const { options, folder, rootFiles } = project;
  const args = [...project.args];
  if (process.stdout.isTTY && options.pretty === undefined && !process.env.NO_COLOR) args.push('--pretty');
  const isOwn = (file: string): boolean => !isDependency(relativePath(folder, file));

  if (options.noEmit || options.emitDeclarationOnly) {
    inputs.noteFiles((await listFiles(tsc, project)).filter(isOwn));
    return tsc.run(args);
  }

  inputs.noteFiles(rootFiles);
  const listing = listFiles(tsc, project);
  let failure: unknown;
  try {
    // Most of the weaving is done while tsc looks for the files that are only imported.
    sources.read(rootFiles, inputs);
  } catch (error) {
    failure = error;
  }
  // A syntax error is reported once, in the words of tsc.
  const files = [...new Set([...rootFiles, ...(await listing).filter(isOwn)])];
  if (failure) throw failure;
  const all = sources.read(files, inputs);

  /** Woven code imports the aspects of pointcuts, which the original sources need not lead to. */
  async function emitAll(known: Map<string, Source>): Promise<Emitted> {
    const emitted = await emit(tsc, project, known);
    const added = emitted.files.filter((file) => isOwn(file) && isSourceName(file) && !known.has(file));
    const more = sources.read(added, inputs);
    return [...more.values()].some(({ woven }) => woven) ? emitAll(new Map([...known, ...more])) : emitted;
  }

  const hasDeclarations = options.declaration || options.composite;
  const [checked, { outputs, errors }] = await Promise.all([
    tsc.run([...args, hasDeclarations ? '--emitDeclarationOnly' : '--noEmit']),
    emitAll(all),
  ]);
  if (checked.status === STATUS.ok && errors.length) {
    return { status: STATUS.outputsSkipped, output: `${checked.output}${errors.join('\n')}\n` };
  }
  if (checked.status !== STATUS.ok && (options.noEmitOnError || build.isStrict || !errorsIn(checked.output).length)) {
    return { ...checked, status: STATUS.outputsSkipped };
  }
  for (const [file, text] of outputs) writeIfChanged(file, text);
  const listed = options.listEmittedFiles ? Array.from(outputs.keys(), (file) => `TSFILE: ${file}\n`) : [];
  // With `--noEmit`, the exit code says that outputs were skipped, and we have written them.
  const status = hasDeclarations || checked.status === STATUS.ok ? checked.status : STATUS.outputsGenerated;
  return { status, output: checked.output + listed.join('') };
}
