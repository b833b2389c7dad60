/**
 * The context in which one filter is written. Every method gives text that can stand as an operand anywhere.
 * The choices steer round the faults of CQL 6.2 that docs/cql-differences.md lists, so that answers can be compared.
 */
export class Writer {
  /** Levels of nesting left. */
  depth = 3;
  /** How many more searches through a game may be nested in this place. */
  searches = 2;
  /** The variables that are certain to have a value here, by type. */
  names = { set: [], number: [], string: [], position: [] };
  /** Those of them that may be assigned to. */
  assignable = { set: [], number: [], string: [], position: [] };
  functions = [];
  dictionaries = [];
  /** The chance that an operand gets a probe, and whether probes may use the variable `Trace`. */
  probes = 0;
  traces = false;
  inTransform = false;
  inPath = false;
  inSort = false;

  constructor(random, grammar, options) {
    this.random = random;
    this.grammar = grammar;
    this.options = options;
    this.counters = { names: 0, sorts: 0 };
  }

  with(changes) {
    return Object.assign(Object.create(Writer.prototype), this, changes);
  }

  knowing(type, ...names) {
    return this.with({ names: { ...this.names, [type]: [...this.names[type], ...names] } });
  }

  searching(cost = 1) {
    return this.with({ searches: this.searches - cost });
  }

  freshName(stem) {
    return `${stem}${++this.counters.names}`;
  }

  pick(items) {
    return this.random.pick(items);
  }

  word(words) {
    return this.pick(words.split(' '));
  }

  between(least, most) {
    return this.random.between(least, most);
  }

  /** Text, or a function that writes it, with some probability. */
  maybe(probability, text) {
    if (!this.random.chance(probability)) return '';
    return typeof text === 'function' ? text() : text;
  }

  several(least, most, write, separator = ' ') {
    return Array.from({ length: this.between(least, most) }, write).join(separator);
  }

  range(least, most) {
    const low = this.between(least, most);
    return this.random.chance(0.3) ? `${low}` : `${low} ${this.between(low, most + 3)}`;
  }

  /** Each rule is a weight and a function, which gives a falsy value where it does not apply. */
  choose(rules) {
    const total = rules.reduce((sum, [weight]) => sum + weight, 0);
    for (;;) {
      let ticket = this.random.next() * total;
      const [, write] = rules.find(([weight]) => (ticket -= weight) < 0);
      const text = write(this);
      if (text) return text;
    }
  }

  /** A filter of one type, without the brackets that make it an operand. */
  bare(type) {
    const { leaves, branches } = this.grammar[type];
    const isLeaf = this.depth <= 0 || this.random.chance(0.25);
    return isLeaf ? this.choose(leaves) : this.with({ depth: this.depth - 1 }).choose(branches);
  }

  /** A side effect that shows whether, and in which order, an operand was evaluated, and whether it was retracted. */
  probe() {
    const mark = ++this.counters.names;
    return this.traces && this.random.chance(0.5) ? `Trace = (Trace * 3 + ${mark}) % 997` : `comment("p${mark}")`;
  }

  operand(type) {
    const text = this.bare(type);
    if (this.random.chance(this.probes)) return `{${this.probe()} (${text})}`;
    return /^[\w[\],]+$|^"[^"]*"$/.test(text) || this.random.chance(this.options.looseness ?? 0) ? text : `(${text})`;
  }

  set() {
    return this.operand('set');
  }

  number() {
    return this.operand('number');
  }

  string() {
    return this.operand('string');
  }

  position() {
    return this.operand('position');
  }

  /** Anything that may be used as a condition. */
  test() {
    return this.operand('test');
  }

  /** Of any type that a variable can hold. */
  datum() {
    return this.operand(this.word('set set number number string position'));
  }
}
