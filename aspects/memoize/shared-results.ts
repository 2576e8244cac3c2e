// Results that other instances and processes write too, under keys that this one cannot list. Their stamps are
// therefore in the store, where deleting one disowns every record that bears it.
import { type Call, type Member, whenSettled } from '../../runtime/index.js';
import type { Dictionary } from '../common/members.js';
import type { Entry } from './entry.js';
import { allDone, type Done } from './results.js';
import { uniqueId } from './store-key.js';
import { StoredResults } from './stored-results.js';

/**
 * A call is `regular` if its declared parameters are all that it has and it is on no subclass, so that an eviction
 * can work out its key. Each kind has a stamp.
 */
type Kind = 'regular' | 'irregular';

/** The name of the target's class, if that inherits the member. `Users` and `Orders` may both get `find` from one base. */
function subclassOf(member: Member, target: unknown): string | undefined {
  const type: unknown = member.static ? target : Object(target).constructor;
  if (member.kind === 'function' || typeof type !== 'function' || type.name === member.className) return undefined;
  return Object.getPrototypeOf(type).prototype ? type.name : undefined;
}

export class SharedResults extends StoredResults {
  /** Stamps on their way to the store. Calls that all find none must agree on the new one. */
  private readonly newStamps = new Map<Kind, unknown>();
  /** Entries whose record is on its way to the store. It may arrive after its delete, and is then deleted again. */
  private readonly saves = new Set<Entry>();
  /** How many evictions the store is still at work on. Not every writer can wait for its own. */
  private evictions = 0;

  override evict(given: Dictionary, target: unknown): Done {
    const key = this.onlyKeyFor(given, target);
    const evicted = allDone([
      super.evict(given, target),
      key === undefined ? this.disown('regular') : this.store.delete(key),
      this.disown('irregular'),
    ]);
    if (!evicted) return undefined;
    this.evictions++;
    return evicted.then(() => this.evictions--);
  }

  /** The key in the store, and then the subclass if there is one. */
  protected override keysOf(call: Call): unknown[] | undefined {
    const keys = super.keysOf(call);
    const subclass = subclassOf(call.member, call.target);
    return keys && subclass !== undefined ? [`${keys[0]}@${JSON.stringify(subclass)}`, subclass] : keys;
  }

  protected override read(entry: Entry): unknown {
    const mayBeOld = Array.from(this.saves).some(({ isDropped, keys }) => isDropped && keys[0] === entry.keys[0]);
    return mayBeOld || this.evictions ? undefined : super.read(entry);
  }

  protected override save(entry: Entry, value: unknown, stamp: string, promised: boolean): Done {
    const saving = super.save(entry, value, stamp, promised);
    if (!saving) return undefined;
    this.saves.add(entry);
    return saving.then(() => this.saves.delete(entry));
  }

  /** The record may be of use to others. */
  protected override release(): Done {
    return undefined;
  }

  protected override stampFor({ keys: [, subclass], parameters, hasArguments }: Entry): unknown {
    const hasMore =
      subclass !== undefined || hasArguments || Object.keys(parameters).length > this.member.parameterNames.length;
    const kind = hasMore ? 'irregular' : 'regular';
    return whenSettled(this.store.get(this.stampKey(kind)), (found) => Object(found).stamp ?? this.newStamp(kind));
  }

  /** The one key that `given` stands for, if it has every parameter. */
  private onlyKeyFor(given: Dictionary, target: unknown): string | undefined {
    const names = this.settings.member.parameterNames;
    if (!names.length || !names.every((name) => Object.keys(given).includes(name))) return undefined;
    const parameters = Object.fromEntries(names.map((name) => [name, given[name]]));
    const [key, subclass] = this.keysIfCalled(parameters, target) ?? [];
    return subclass === undefined ? (key as string | undefined) : undefined;
  }

  private newStamp(kind: Kind): unknown {
    const { newStamps } = this;
    if (newStamps.has(kind)) return newStamps.get(kind);
    const stamp = uniqueId();
    const saving = this.store.set(this.stampKey(kind), { stamp }, Infinity);
    if (!saving) return stamp;
    const saved = saving.then(() => {
      newStamps.delete(kind);
      return stamp;
    });
    newStamps.set(kind, saved);
    return saved;
  }

  private disown(kind: Kind): Done {
    this.newStamps.delete(kind);
    return this.store.delete(this.stampKey(kind));
  }

  /** No list of keys is written like this. */
  private stampKey(kind: Kind): string {
    return `${this.prefix}#${kind}`;
  }
}
