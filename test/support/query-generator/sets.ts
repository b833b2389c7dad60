import { dash, moveParameters, speculation } from './moves.ts';

const DIRECTIONS =
  'up down left right northeast northwest southeast southwest vertical horizontal orthogonal diagonal maindiagonal offdiagonal anydirection';

function squares(w) {
  const span = (names) => {
    const first = w.between(0, 7);
    return w.maybe(0.5, `${names[first]}-${names[w.between(first, 7)]}`) || names[first];
  };
  const block = () => span('abcdefgh') + span('12345678');
  return w.maybe(0.15, () => `[${block()},${block()}]`) || block();
}

export const pieces = (w) =>
  w.word('K Q R B N P k q r b n p A a A a _ [Aa] [Kk] [Pp] [RQ] [rq] [BN] [bn] [QRB] [qrb] [Nn] [a_] [RrQq]');

/** CQL 6.2 refuses one variable on both sides of `|`. */
export function joined(left, operator, right) {
  return left !== right && `${left} ${operator} ${right}`;
}

export const TRANSFORMS =
  'flipcolor flipcolor flipcolor flip flipvertical fliphorizontal rotate90 shifthorizontal shiftvertical';

export function transformed(w, type, parameters = '') {
  const words = w.inTransform ? 'flipcolor flipvertical fliphorizontal' : TRANSFORMS;
  const keyword =
    w.maybe(parameters ? 0 : 0.08, 'reversecolor') ||
    w.maybe(w.inTransform || w.depth > 1 ? 0 : 0.15, 'shift') ||
    w.word(words);
  return `${keyword} ${parameters} { ${w.with({ inTransform: true }).bare(type)} }`;
}

/** A condition that ties a loop's variable to other squares or to the next move, as most written ones begin. */
function relation(w, name) {
  const other = () => w.with({ depth: 1 }).set();
  const around = () =>
    w.pick([
      [name, other()],
      [other(), name],
    ]);
  return w.pick([
    () => around().join(` ${w.word('attacks attackedby &')} `),
    () => `#(${around().join(' attacks ')}) ${w.word('> >= == <')} ${w.pick(['0', '1', '2', `#(a attacks ${name})`])}`,
    () => `${w.word('ray xray between')}(${around().join(' ')})`,
    () => `pin ${w.word('from through to')} ${name}`,
    () => `move ${w.word('from to capture')} ${name}`,
    () => w.pick([`${name}--`, `--${name}`, `[x]${name}`, `path ${name}-- --`, `line --> move from ${name} --> .`]),
  ])();
}

export function boardLoop(w, all) {
  if (w.searches <= 0) return undefined;
  const keyword = w.word('square piece');
  const name = w.freshName(keyword === 'square' ? 'Spot' : 'Man');
  const inner = w.searching().knowing('set', name, name, name);
  const tie = w.maybe(0.5, () => `{${relation(inner.with({ names: w.names }), name)}}`);
  const rest = inner.several(tie ? 0 : 1, 2, () => inner.test());
  return `${keyword} ${all ? 'all' : ''} ${name} in ${w.set()} {${tie} ${rest}}`;
}

function pin(w) {
  const roles = ['from', 'through', 'to'].filter(() => w.random.chance(0.5));
  const first = w.between(0, 2);
  return ['pin', ...[...roles.slice(first), ...roles.slice(0, first)].map((role) => `${role} ${w.set()}`)].join(' ');
}

/** Rules that every type has. */
export const anyType = (type) => [
  [2, (w) => `{ ${w.test()} ${w.operand(type)} }`],
  [1, (w) => `if ${w.test()} then ${w.operand(type)} else ${w.operand(type)}`],
  [2, (w) => `${w.position()}:${w.operand(type)}`],
  [1, (w) => `${w.maybe(0.3, 'currentmove ')}${dash(w)}(${w.maybe(0.3, () => w.test())} ${w.operand(type)})`],
  [1, (w) => w.inTransform && `notransform ${w.operand(type)}`],
  [1, (w) => call(w, type)],
];

export function call(w, type) {
  const known = w.pick(w.functions.filter((candidate) => candidate.type === type));
  return (
    known && w.searches > 0 && `${known.name}(${known.parameters.map((parameter) => w.operand(parameter)).join(' ')})`
  );
}

/** Copies that lose squares over the edge, and so may lie within one another. */
const shiftedBlock = (w) =>
  !w.inTransform &&
  `{${w.word('shift shiftvertical shifthorizontal')} {${w.word('P p A a _')}${squares(w)} ${w.word('>= > == <')} ${w.between(0, 4)}} ${w.set()}}`;

export const set = {
  leaves: [
    [10, pieces],
    [4, (w) => pieces(w) + squares(w)],
    [2, squares],
    [1, (w) => w.word('. . . []')],
    [2, (w) => w.word('from to from to enpassantsquare')],
    [1, (w) => w.word('connectedpawns isolatedpawns doubledpawns passedpawns pin')],
    [0.2, (w) => w.word('puremate modelmate idealmate purestalemate modelstalemate idealstalemate')],
    [5, (w) => w.pick(w.names.set)],
  ],
  branches: [
    [3, (w) => joined(w.set(), '|', w.set())],
    [3, (w) => `${w.set()} & ${w.set()}`],
    [1, (w) => `~${w.set()}`],
    [6, (w) => `${w.set()} ${w.pick(['attacks', 'attackedby', 'attacked by', '->', '<-'])} ${w.set()}`],
    [1, (w) => w.several(3, 4, () => w.set(), w.pick([' -> ', ' <- ']))],
    [1, (w) => `${w.word('light dark')} ${w.set()}`],
    [3, (w) => `${w.word(DIRECTIONS)} ${w.maybe(0.6, () => w.range(0, 3))} (${w.bare('set')})`],
    [1, (w) => `between(${w.set()} ${w.set()})`],
    [1, (w) => `ray ${w.maybe(0.6, () => w.word(DIRECTIONS))} (${w.several(2, 3, () => w.set())})`],
    [1, (w) => `xray(${w.several(2, 3, () => w.set())})`],
    [1.5, pin],
    [0.5, (w) => `makesquare(${w.number()} ${w.number()})`],
    [0.2, (w) => `makesquare ${w.string()}`],
    [0.5, (w) => `${w.position()} & ${w.position()} & .`],
    [2, (w) => moveParameters(w, w.word('from to capture'))],
    [1, (w) => `${w.word('legal pseudolegal')} ${dash(w, { plain: true })}`],
    [3, (w) => boardLoop(w, false)],
    [1, (w) => w.searches > 0 && `{#(${boardLoop(w, false)}) ${w.word('>= > == <')} ${w.between(0, 4)} ${w.set()}}`],
    [0.5, (w) => w.depth <= 1 && shiftedBlock(w)],
    [2, (w) => transformed(w, 'set')],
    [1, (w) => speculation(w, 'set')],
    ...anyType('set'),
  ],
};
