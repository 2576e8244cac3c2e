export type Reference<Item> = { deref(): Item | undefined };

/** A list that keeps nothing alive, except on an engine that has no `WeakRef`. */
export class WeakList<Item extends object> {
  readonly references = new Set<Reference<Item>>();
  private pruneAt = 16;

  add(item: Item): Reference<Item> {
    if (this.references.size >= this.pruneAt) this.pruneAt = 16 + this.items().length * 2;
    const reference = typeof WeakRef === 'function' ? new WeakRef(item) : { deref: () => item };
    this.references.add(reference);
    return reference;
  }

  items(): Item[] {
    for (const reference of this.references) if (!reference.deref()) this.references.delete(reference);
    return Array.from(this.references).flatMap((reference) => reference.deref() ?? []);
  }
}
