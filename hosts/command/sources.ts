// Weaves the files of a project for a compiler that reads them from disk, again and again under --watch.
import { readFileSync } from 'node:fs';
import { sourceTypeOf } from '../weaver/source-type.js';
import { createWeaver, type Host, type Weaver, type Woven } from '../weaver/index.js';
import { Fatal } from './outcome.js';
import { decodeSource, isSourceName, reasonOf, shortName } from './source.js';
import { Inputs, stampOf } from './watch.js';

export interface Source {
  /** The file as it is on disk. */
  bytes: Buffer;
  /** Undefined if the file stays as it is. */
  woven?: Woven;
}

export class Sources {
  private readonly weaver: Weaver;
  private readonly known = new Map<string, Source>();
  private readonly configStamps = new Map<string, string>();
  /** The other files that woven code depends on, such as the module of a pointcut's aspect. */
  private readonly dependencyStamps = new Map<string, string>();

  constructor(host: Host) {
    this.weaver = createWeaver({}, { sourceTypeOf, ...host });
  }

  /** Throws for the first file that cannot be woven. */
  read(filenames: string[], inputs: Inputs): Map<string, Source> {
    this.dropStale();
    inputs.noteFiles([...filenames, ...this.dependencyStamps.keys()]);
    try {
      return new Map(filenames.map((filename) => [filename, this.readOne(filename)]));
    } finally {
      for (const file of this.weaver.configFiles)
        this.configStamps.set(file, this.configStamps.get(file) ?? stampOf(file));
      inputs.noteFiles([...this.configStamps.keys(), ...this.dependencyStamps.keys()]);
    }
  }

  private dropStale(): void {
    const changedIn = (stamps: Map<string, string>): string | undefined =>
      [...stamps].find(([file, stamp]) => stampOf(file) !== stamp)?.[0];
    const config = changedIn(this.configStamps);
    // Node loads a config module only once, so going on would weave with the old pointcuts.
    if (config) throw new Fatal(`${shortName(config)} has changed. Start the command again to weave with it.`);
    if (!changedIn(this.dependencyStamps)) return;
    this.known.clear();
    this.dependencyStamps.clear();
  }

  private readOne(filename: string): Source {
    const bytes = readFileSync(filename);
    if (!isSourceName(filename)) return { bytes };
    const known = this.known.get(filename);
    if (known?.bytes.equals(bytes)) return known;
    const source = { bytes, woven: this.weave(bytes, filename) };
    for (const file of source.woven?.dependencies ?? []) this.dependencyStamps.set(file, stampOf(file));
    this.known.set(filename, source);
    return source;
  }

  private weave(bytes: Buffer, filename: string): Woven | undefined {
    // A missing Babel or a broken config is no fault of this file, so it is thrown without the file's name.
    if (!this.weaver.optionsFor(filename)) return undefined;
    try {
      return this.weaver.weave(decodeSource(bytes), filename);
    } catch (error) {
      const message = `${shortName(filename)}: ${reasonOf(error, filename)}\nNothing was written. Correct the file.`;
      throw new Error(message, { cause: error });
    }
  }
}
