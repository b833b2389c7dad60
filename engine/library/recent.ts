/** A cache that keeps the values used last. */
export class Recent<Key, Value> {
  private readonly capacity: number;
  private readonly values = new Map<Key, Value>();

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  peek(key: Key): Value | undefined {
    return this.values.get(key);
  }

  get(key: Key, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    this.values.delete(key);
    this.values.set(key, value);
    const [oldest] = this.values.keys();
    if (this.values.size > this.capacity) this.values.delete(oldest);
    return value;
  }
}
