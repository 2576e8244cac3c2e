// Picks out of a tsc command line what we have to act on. The rest goes to tsc as it is.

export interface Request {
  isBuild: boolean;
  isWatching: boolean;
  isVerbose: boolean;
  isForced: boolean;
  stopsOnErrors: boolean;
  /** Whether tsc would compile nothing, as with `--version`. */
  isQuery: boolean;
  /** What `--project` or `--build` names. */
  projects: string[];
  /** The arguments that hold for each run of tsc. */
  options: string[];
}

const QUERIES = ['help', 'h', '?', 'all', 'version', 'init', 'showconfig', 'listfilesonly', 'clean', 'dry'];
/** The options of tsc's own watcher, which take a value. */
const WATCHER_OPTIONS = ['watchfile', 'watchdirectory', 'fallbackpolling', 'excludedirectories', 'excludefiles'];
/** After `--build`, any other word that is no option is a project. */
const BUILD_OPTIONS_WITH_VALUE = ['locale', 'generatecpuprofile', 'generatetrace', 'checkers', 'pprofdir'];

/** tsc takes one dash or two, and ignores case. */
const nameOf = (arg = ''): string | undefined => /^--?(.+)/.exec(arg)?.[1].toLowerCase();

export function readRequest(args: string[]): Request {
  const isBuild = ['b', 'build'].includes(nameOf(args[0]) ?? '');
  const request: Request = {
    isBuild,
    isWatching: false,
    isVerbose: false,
    isForced: false,
    stopsOnErrors: false,
    isQuery: false,
    projects: [],
    options: [],
  };
  const rest = args.slice(isBuild ? 1 : 0);
  const takeBoolean = (): string[] => (['true', 'false'].includes(rest[0]) ? rest.splice(0, 1) : []);
  const takeFlag = (): boolean => takeBoolean()[0] !== 'false';

  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const name = nameOf(arg);
    if (name === undefined) (isBuild ? request.projects : request.options).push(arg);
    else if (QUERIES.includes(name) || name === (isBuild ? 'd' : 'v')) request.isQuery ||= takeFlag();
    else if (name === 'watch' || name === 'w') request.isWatching = takeFlag();
    else if (WATCHER_OPTIONS.includes(name)) rest.shift();
    else if (!isBuild && (name === 'project' || name === 'p') && rest.length) request.projects = rest.splice(0, 1);
    else if (!isBuild) request.options.push(arg);
    else if (name === 'verbose' || name === 'v') request.isVerbose = takeFlag();
    else if (name === 'force' || name === 'f') request.isForced = takeFlag();
    else if (name === 'stopbuildonerrors') request.stopsOnErrors = takeFlag();
    // It says how many projects TypeScript 7 builds at once, and we build one at a time.
    else if (name === 'builders') rest.shift();
    else request.options.push(arg, ...(BUILD_OPTIONS_WITH_VALUE.includes(name) ? rest.splice(0, 1) : takeBoolean()));
  }
  if (isBuild && !request.projects.length) request.projects.push('.');
  return request;
}
