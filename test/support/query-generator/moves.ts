// `move`, dashes, and the searches that follow moves.

const PROMOTIONS = 'Q N [RB] A q';

/** A `move` filter that begins with one parameter, which decides its type. */
export function moveParameters(w, first) {
  const generated = ['legal', 'pseudolegal'].includes(first);
  const source =
    generated || first === 'previous' ? '' : w.pick(['', '', '', 'previous', first === 'capture' ? '' : 'legal']);
  const played = !generated && source !== 'legal';
  const parameter = (name) => (['from', 'to', 'capture'].includes(name) ? `${name} ${w.set()}` : name);
  const further = ['from', 'to', played && 'capture'].filter((name) => name && name !== first && w.random.chance(0.3));
  const special = w.maybe(0.15, () =>
    w.pick([
      'castle',
      'o-o',
      'o-o-o',
      'enpassant',
      ...(played ? ['primary', 'secondary', `promote ${w.word(PROMOTIONS)}`] : []),
    ]),
  );
  return ['move', parameter(first), source, ...further.map(parameter), special].join(' ');
}

export function dash(w, { plain = false } = {}) {
  const operand = () =>
    w.maybe(0.45, () => `${w.with({ depth: Math.min(w.depth, 1) }).set()}`.replace(/^\((.*)\)$/, '{$1}'));
  const operator = plain ? '--' : w.word('-- -- -- [x]');
  return operand() + operator + operand();
}

export const promotion = (w) => `${dash(w)}=${w.word(`${PROMOTIONS} "qn" ""`)}`;

const suffix = (w, mayBeEmpty) =>
  w.maybe(0.45, () => w.word(mayBeEmpty ? '* ? + {2} {1,3} {,2} {2,} {*} {+}' : '+ {2} {1,3} {2,}'));

const flags = (w, probability, ...words) => words.map((word) => w.maybe(probability, word)).join(' ');

export function line(w, parameters = '') {
  if (w.searches <= 0) return undefined;
  const inner = w.searching(2);
  const backward = w.random.chance(0.25);
  const arrow = backward ? ' <-- ' : ' --> ';
  const single = () => `{${w.maybe(0.3, 'true') || inner.several(1, 2, () => inner.test())}}`;
  const group = () => `(${single()}${arrow}${single()}${w.maybe(0.3, '?')})`;
  const constituent = () => (w.maybe(0.2, group) || single()) + suffix(w, true);
  const forwardOnly = backward ? '' : flags(w, 0.15, 'nestban', w.word('primary secondary'));
  const range = parameters ? '' : w.maybe(0.2, () => w.range(1, 5));
  return `{line ${range} ${parameters} ${flags(w, 0.15, 'firstmatch', 'singlecolor', 'quiet')} ${forwardOnly}${arrow}${w.several(1, 3, constituent, arrow)}}`;
}

export function path(w, parameters = '') {
  if (w.searches <= 0) return undefined;
  const inner = w.searching(2).with({ inPath: true });
  // Braces round a lone dash would end the path in CQL 6.2.
  const filter = () => ` {true ${inner.test()}}`;
  const step = () => dash(inner) + w.maybe(0.4, filter);
  const chain = () => `(${w.maybe(0.2, filter)} ${step()} ${w.maybe(0.6, step)})`;
  const constituent = () => {
    const repeated = suffix(w, true);
    return `${w.maybe(0.3, chain) || `(${step()})`}${repeated}${w.maybe(0.2, () => `${filter()} (${step()})`)}`;
  };
  const focus = w.maybe(0.35, () =>
    w.pick(['singlecolor', `focus ${w.maybe(0.3, 'capture')} ${w.set()} ${w.maybe(0.4, 'piecepath')}`]),
  );
  const range = parameters ? '' : w.maybe(0.2, () => w.range(1, 5));
  const score = w.maybe(0.15, () => `max {${inner.number()} + 0}`);
  const remarks = flags(w, 0.12, 'nestban', 'keepallbest', 'verbose', 'title "trip"', 'firstmatch', 'quiet');
  // A bracket straight after the parameters could be taken for part of them.
  const first = `${w.word('-- -- [x] A-- a--')}${w.maybe(0.4, filter)} ${w.word('+ * ? {2} {1,3} {1}')}`;
  return `{path ${range} ${parameters} ${focus || w.maybe(0.1, 'primary')} ${score} ${remarks} ${first} ${w.several(0, 2, constituent)}${w.maybe(0.2, filter)}}`;
}

export function find(w, range = '') {
  return w.searches > 0 && `find ${flags(w, 0.25, 'quiet', '<--')} ${range} {${w.searching().test()}}`;
}

export function echo(w, type) {
  if (w.searches < 2) return undefined;
  const [source, target] = [w.freshName('Source'), w.freshName('Target')];
  const inner = w.searching(2).knowing('position', source, target, source, target);
  const run = `consecutivemoves ${w.maybe(0.3, () => w.range(1, 3))} (${source} ${target})`;
  const last = w.maybe(0.15, run) || inner.operand(type);
  const filter = w.pick([
    'terminal',
    'check',
    `${source} & ${target} == .`,
    `not ~(${target} & ${source})`,
    `${source}:${w.word('P k A')} == ${w.word('P k A')}`,
    `sidetomove == ${source}:sidetomove`,
    `${source}:(move legal count) == ${target}:(move legal count)`,
    `${source} & ${target} > 60`,
    `distance(${source} ${target}) == 3`,
  ]);
  return `echo ${w.maybe(0.4, 'quiet')} (${source} ${target}) ${w.maybe(0.2, 'in all')} {${filter} ${last}${type === 'test' ? ' true' : ''}}`;
}

/** The speculative move, which CQL 6.2 lacks. Its target is made of what an imagined position allows. */
export function speculation(w, type) {
  if (!w.options.unreserved || w.searches <= 0) return undefined;
  const inner = w.searching().with({ depth: Math.min(w.depth, 1) });
  const first = type === 'set' ? `${w.word('from to capture')} ${w.set()}` : '';
  const further = w.maybe(0.3, () =>
    w.pick(['promote [QN]', 'castle', 'enpassant', type === 'set' ? '' : `from ${w.set()}`]),
  );
  const words = `${w.word('legal legal legal pseudolegal previous primary')} ${further} ${type === 'number' ? 'count' : ''}`;
  const condition = () =>
    w.pick(['check', 'mate', 'to attacks a', inner.with({ searches: 0 }).test(), speculation(inner, 'test') || 'true']);
  return `move ${first} ${words} ${w.maybe(type === 'set' ? 0 : 0.3, 'all')} : {${w.several(1, 2, condition)}}`;
}
