// Keeps count of which pointcuts have matched, and says what is wrong with the others.
import { readFileSync } from 'node:fs';
import { show } from '../../../plugin/messages/errors.js';
import type { NameOption, PointcutMatches } from '../../../plugin/messages/events.js';
import { moduleOf } from '../../../plugin/pointcuts/aspect-module.js';
import type { Pointcut } from '../../../plugin/pointcuts/options.js';
import { parserFrom } from '../../../plugin/pointcuts/parse.js';
import { filesOf } from '../../../plugin/pointcuts/project.js';
import { babel } from '../../weaver/babel.js';

interface Score {
  pointcut: Pointcut;
  /** Whether the aspect may cover inherited members, which only running the code can tell for sure. */
  mayInherit: boolean;
  matchesDirectly: boolean;
  matchesSubclass: boolean;
  coversBrokenFile: boolean;
  /** The names that it spells out, and that have not been met. */
  awaited: Name[];
}

interface Name {
  option: NameOption;
  name: string;
}

const NAME_OPTIONS: NameOption[] = ['classes', 'extends', 'members', 'functions'];

/** A wildcard may be there for code that is still to be written. A name that is not there is misspelt, or was changed. */
const namesOf = ({ written }: Pointcut): Name[] =>
  NAME_OPTIONS.flatMap((option) =>
    [written[option]]
      .flat()
      .filter((name): name is string => typeof name === 'string' && /^[\p{ID_Continue}$.]+$/u.test(name))
      .map((name) => ({ option, name })),
  );

const keyOf = ({ configFolder, label }: Pointcut): string => `${configFolder}\0${label}`;

const hasMatched = (score: Score): boolean => score.matchesDirectly || (score.matchesSubclass && score.mayInherit);

/** Only the runtime sees the members that a subclass inherits. */
const unmetNames = ({ awaited, matchesSubclass, mayInherit }: Score): Name[] =>
  awaited.filter(({ option }) => !(option === 'members' && matchesSubclass && mayInherit));

export class Tally {
  private readonly scores = new Map<string, Score>();

  constructor(private readonly root: string) {}

  get pointcuts(): Pointcut[] {
    return Array.from(this.scores.values(), ({ pointcut }) => pointcut);
  }

  /** In whole, or in one of its names. */
  get unmatched(): Pointcut[] {
    return [...this.scores.values()]
      .filter((score) => !hasMatched(score) || unmetNames(score).length)
      .map(({ pointcut }) => pointcut);
  }

  /** Throws for a pointcut that the plugin would refuse, so that this is said once and not for every file. */
  meet(pointcuts: Pointcut[]): void {
    for (const pointcut of pointcuts) {
      if (this.scores.has(keyOf(pointcut))) continue;
      filesOf(pointcut, this.root);
      const { files } = moduleOf(pointcut, this.root, parserFrom(babel()));
      const mayInherit = !files.length || files.some((file) => /\binherited\s*:/.test(readFileSync(file, 'utf8')));
      this.scores.set(keyOf(pointcut), {
        pointcut,
        mayInherit,
        matchesDirectly: false,
        matchesSubclass: false,
        coversBrokenFile: false,
        awaited: namesOf(pointcut),
      });
    }
  }

  /** `pointcuts` are those that hold for the file in which `matches` were found. */
  record(pointcuts: Pointcut[], { direct, bySubclass, names }: PointcutMatches): void {
    for (const pointcut of pointcuts) {
      const score = this.scores.get(keyOf(pointcut));
      if (!score) continue;
      score.matchesDirectly ||= direct.includes(pointcut.label);
      score.matchesSubclass ||= bySubclass.includes(pointcut.label);
      score.awaited = score.awaited.filter(({ option, name }) => !names[pointcut.label]?.[option]?.includes(name));
    }
  }

  recordBroken(filename: string): void {
    for (const score of this.scores.values())
      score.coversBrokenFile ||= filesOf(score.pointcut, this.root).has(filename);
  }

  problems(): { pointcut: Pointcut; message: string }[] {
    return [...this.scores.values()].flatMap((score) => {
      const fault = this.faultOf(score);
      return fault ? [{ pointcut: score.pointcut, message: `The pointcut ${score.pointcut.label} ${fault}` }] : [];
    });
  }

  private faultOf(score: Score): string | undefined {
    const missing = filesOf(score.pointcut, this.root).missing.map(show).join(', ');
    if (hasMatched(score) && missing) return `matches nothing at ${missing}. Correct the path, or remove it.`;
    if (hasMatched(score)) {
      const unmet = unmetNames(score).map(({ option, name }) => `${show(name)} in "${option}"`);
      const cure = score.coversBrokenFile
        ? 'Mend the files that could not be read.'
        : 'Correct the name, or remove it.';
      return unmet.length ? `matches nothing for ${unmet.join(', ')}. ${cure}` : undefined;
    }
    if (missing) return `matches nothing. Correct the path ${missing}.`;
    if (score.coversBrokenFile) return 'matches nothing in the files that could be read. Mend the others first.';
    if (!score.matchesSubclass) return 'matches nothing. Correct its patterns, or remove it.';
    return (
      'matches nothing: it finds a subclass, but no member that the subclass declares. ' +
      'Correct its patterns, or write "inherited: true" in its aspect.'
    );
  }
}
