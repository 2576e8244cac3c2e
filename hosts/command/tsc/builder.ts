// Builds projects in the order of their references. tsc's own `--build` can't be told to leave out the JavaScript.
import { dirname } from 'node:path';
import { messageOf } from '../../../plugin/messages/errors.js';
import { FOR_TSC } from '../../../plugin/pointcuts/compiled-names.js';
import type { Host } from '../../weaver/index.js';
import { keepLegacyDecorators } from '../../weaver/typescript-legacy.js';
import { complain, Fatal } from '../outcome.js';
import { markUnchecked } from '../unchecked.js';
import { shortName } from '../source.js';
import { Sources } from '../sources.js';
import { Inputs } from '../watch.js';
import type { Request } from './arguments.js';
import { buildProject } from './build-project.js';
import { type Compiler, errorsIn, type Report, STATUS } from './compiler.js';
import { noteConfig, noteNames } from './inputs.js';
import { configAt, configFor, type Project, readProject, Refusal } from './project.js';

/** Undefined if the command line names the source files. */
type Config = string | undefined;

/** For each project, whether those that refer to it can be built. */
type Visited = Map<Config, boolean>;

interface Outcome extends Report {
  /** A problem of ours, as opposed to a diagnostic of tsc. */
  problem?: string;
  /** Whether the projects that refer to this one have to be left out. */
  blocks?: boolean;
}

interface State {
  inputs: Inputs;
  project?: Project;
  /** Undefined until the project has been built from its present inputs. */
  outcome?: Outcome;
}

function failureOf(error: unknown): Outcome {
  if (error instanceof Fatal) throw error;
  const failure = { status: STATUS.outputsSkipped, blocks: true };
  return error instanceof Refusal
    ? { ...failure, output: error.message }
    : { ...failure, output: '', problem: messageOf(error) };
}

export class Builder {
  private readonly roots: Config[];
  private readonly isStrict: boolean;
  private readonly states = new Map<Config, State>();
  /** One for each kind of decorators. */
  private readonly sources = new Map<boolean, Sources>();

  constructor(
    private readonly tsc: Compiler,
    private readonly request: Request,
  ) {
    const { isBuild, projects, options } = request;
    this.roots = isBuild ? projects.map(configAt) : [configFor(projects[0], options)];
    // Before 5.6, `--build` wrote nothing for a project with errors, and left out those that refer to it.
    this.isStrict = isBuild && !tsc.isAtLeast(5, 6);
  }

  hasChanged = (): boolean => [...this.states.values()].some(({ inputs }) => inputs.haveChanged());

  /** Builds what has changed since the last time, and prints the errors of every project. */
  async buildAll(): Promise<{ status: number; errors: number }> {
    const visited: Visited = new Map();
    for (const config of this.roots) await this.visit(config, visited, []);
    for (const config of this.states.keys()) if (!visited.has(config)) this.states.delete(config);

    const outcomes = [...this.states.values()].flatMap(({ outcome }) => outcome ?? []);
    const errors = outcomes.reduce((sum, { output, problem }) => sum + errorsIn(output).length + (problem ? 1 : 0), 0);
    const failed = outcomes.filter(({ status }) => status !== STATUS.ok);
    if (!failed.length || !this.request.isBuild) return { status: outcomes[0]?.status ?? STATUS.ok, errors };
    // The rule of `--build` changed with TypeScript 7.
    const hasOutputs = this.tsc.isAtLeast(7, 0)
      ? failed.some(({ status }) => status === STATUS.outputsGenerated)
      : failed.length < outcomes.length;
    return { status: hasOutputs ? STATUS.outputsGenerated : STATUS.outputsSkipped, errors };
  }

  private async visit(config: Config, visited: Visited, trail: Config[]): Promise<boolean> {
    if (trail.includes(config)) {
      const circle = [...trail.slice(trail.indexOf(config)), config].map((each) => shortName(each!));
      throw new Fatal(`The project references form a circle: ${circle.join(' -> ')}. Remove one of them.`);
    }
    if (!visited.has(config)) visited.set(config, await this.buildWithReferences(config, visited, trail));
    return visited.get(config)!;
  }

  private async buildWithReferences(config: Config, visited: Visited, trail: Config[]): Promise<boolean> {
    let state = await this.stateOf(config);
    let isReady = true;
    for (const reference of (this.request.isBuild && state.project?.references) || []) {
      isReady = (await this.visit(reference, visited, [...trail, config])) && isReady;
    }
    // The declarations of a reference are among the inputs, and may just have changed.
    if (state.outcome) state = await this.stateOf(config);
    const { project } = state;
    // A config that only lists references has nothing of its own to build.
    if (project && !project.rootFiles.length && project.references.length) return isReady;
    if (project && isReady) state.outcome ??= await this.build(project, state.inputs).catch(failureOf);

    process.stdout.write(state.outcome?.output ?? '');
    if (state.outcome?.problem) complain(state.outcome.problem);
    return isReady && !state.outcome?.blocks;
  }

  private async stateOf(config: Config): Promise<State> {
    const last = this.states.get(config);
    if (last && !last.inputs.haveChanged()) return last;
    const state: State = { inputs: new Inputs() };
    if (config) noteConfig(state.inputs, config);
    try {
      state.project = await readProject(this.tsc, config, this.request.options);
    } catch (error) {
      state.outcome = failureOf(error);
      if (this.request.isWatching) noteNames(state.inputs, { folder: dirname(config ?? 'file'), options: {} });
    }
    this.states.set(config, state);
    return state;
  }

  private async build(project: Project, inputs: Inputs): Promise<Outcome> {
    const { tsc, request, isStrict } = this;
    if (request.isVerbose) process.stdout.write(`Building project '${shortName(project.config!)}'...\n`);
    if (request.isWatching) noteNames(inputs, project);
    const report = await buildProject(project, { tsc, sources: this.sourcesFor(project), inputs, isStrict });
    return { ...report, blocks: report.status !== STATUS.ok && (isStrict || request.stopsOnErrors) };
  }

  private sourcesFor({ options }: Project): Sources {
    const isLegacy = !!options.experimentalDecorators;
    const plugins: Host['plugins'] = [
      ...(isLegacy ? [keepLegacyDecorators] : []),
      // Before 5.6 there is no `--noCheck`.
      ...(this.tsc.isAtLeast(5, 6) ? [] : [markUnchecked]),
    ];
    if (!this.sources.has(isLegacy)) this.sources.set(isLegacy, new Sources({ plugins, caller: FOR_TSC }));
    return this.sources.get(isLegacy)!;
  }
}
