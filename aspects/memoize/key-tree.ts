/** A place in the tree of keys. While it has a value, it is also a link in the ring of recent use. */
class Node<Value> {
  children: Map<unknown, Node<Value>> | undefined = undefined;
  value: Value | undefined = undefined;
  older: Node<Value> = this;
  newer: Node<Value> = this;

  constructor(
    readonly parent?: Node<Value>,
    readonly key?: unknown,
  ) {}

  unlink(): void {
    this.older.newer = this.newer;
    this.newer.older = this.older;
  }
}

/** A `Map` takes -0 for 0, and `1 / x` does not. */
const NEGATIVE_ZERO = {};
const mapKey = (key: unknown): unknown => (key === 0 && 1 / key < 0 ? NEGATIVE_ZERO : key);

/**
 * Values by a list of keys, each compared by identity. The order of use is kept in links, because a `Set` that
 * has the same item deleted and added again and again gets slower with its size.
 */
export class KeyTree<Value extends object> {
  private readonly root = new Node<Value>();
  /** Joins the ends of the ring: `newer` is the least recently used, and `older` the most. */
  private readonly ends = new Node<Value>();
  private size = 0;

  constructor(private readonly max: number) {}

  get(keys: unknown[]): Value | undefined {
    return this.use(this.find(keys));
  }

  /** The same for the values of an object, without making a list of them. */
  getByValues(fields: Record<string, unknown>): Value | undefined {
    let node: Node<Value> | undefined = this.root;
    for (const name in fields) {
      node = node.children?.get(mapKey(fields[name]));
      if (node === undefined) return undefined;
    }
    return this.use(node);
  }

  /** Returns the value that has had to go: the one that it replaces, or the least recently used. */
  set(keys: unknown[], value: Value): Value | undefined {
    let node = this.root;
    for (const key of keys.map(mapKey)) {
      const children = (node.children ??= new Map());
      if (!children.has(key)) children.set(key, new Node(node, key));
      node = children.get(key)!;
    }
    const replaced = node.value;
    node.value = value;
    this.touch(node);
    if (replaced) return replaced === value ? undefined : replaced;
    return ++this.size > this.max ? this.empty(this.ends.newer) : undefined;
  }

  /** Only if `value` is still the one that is there. */
  delete(keys: unknown[], value: Value): void {
    const node = this.find(keys);
    if (node?.value === value) this.empty(node);
  }

  values(): Value[] {
    const values: Value[] = [];
    for (let node = this.ends.newer; node !== this.ends; node = node.newer) values.push(node.value!);
    return values;
  }

  private find(keys: unknown[]): Node<Value> | undefined {
    let node: Node<Value> | undefined = this.root;
    for (let index = 0; node && index < keys.length; index++) node = node.children?.get(mapKey(keys[index]));
    return node;
  }

  private use(node: Node<Value> | undefined): Value | undefined {
    if (node?.value) this.touch(node);
    return node?.value;
  }

  private touch(node: Node<Value>): void {
    const { ends } = this;
    if (ends.older === node) return;
    node.unlink();
    node.older = ends.older;
    node.newer = ends;
    ends.older.newer = node;
    ends.older = node;
  }

  private empty(leaf: Node<Value>): Value | undefined {
    const { value } = leaf;
    leaf.unlink();
    leaf.older = leaf.newer = leaf;
    leaf.value = undefined;
    this.size--;
    for (let node = leaf; node.parent && !node.value && !node.children?.size; node = node.parent) {
      node.parent.children!.delete(node.key);
    }
    return value;
  }
}
