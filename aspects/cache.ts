interface Node<Value> {
  parent?: Node<Value>;
  key?: unknown;
  children?: Map<unknown, Node<Value>>;
  value?: Value;
}

/** A `Map` takes -0 for 0, and `1 / x` does not. */
const NEGATIVE_ZERO = {};
const mapKey = (key: unknown): unknown => (Object.is(key, -0) ? NEGATIVE_ZERO : key);

/** Values by a list of keys, each compared by identity. When full, it drops the least recently used. */
export class Cache<Value extends object> {
  private readonly root: Node<Value> = {};
  /** Oldest first. */
  private readonly filled = new Set<Node<Value>>();

  constructor(private readonly max: number) {}

  get(keys: unknown[]): Value | undefined {
    const node = this.find(keys);
    if (node?.value) this.touch(node);
    return node?.value;
  }

  set(keys: unknown[], value: Value): void {
    let node = this.root;
    for (const key of keys.map(mapKey)) {
      const children = (node.children ??= new Map());
      if (!children.has(key)) children.set(key, { parent: node, key });
      node = children.get(key)!;
    }
    node.value = value;
    this.touch(node);
    if (this.filled.size > this.max) this.empty(this.filled.values().next().value!);
  }

  /** Only if `value` is still the one that is there. */
  delete(keys: unknown[], value: Value): void {
    const node = this.find(keys);
    if (node?.value === value) this.empty(node);
  }

  private find(keys: unknown[]): Node<Value> | undefined {
    return keys.reduce<Node<Value> | undefined>((node, key) => node?.children?.get(mapKey(key)), this.root);
  }

  private touch(node: Node<Value>): void {
    this.filled.delete(node);
    this.filled.add(node);
  }

  private empty(leaf: Node<Value>): void {
    this.filled.delete(leaf);
    leaf.value = undefined;
    for (let node = leaf; node.parent && !node.value && !node.children?.size; node = node.parent)
      node.parent.children!.delete(node.key);
  }
}
