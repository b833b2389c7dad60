import { dash, echo, find, line, moveParameters, path, speculation } from './moves.ts';
import { anyType, transformed } from './sets.ts';

export const comparison = (w) => w.word('< <= == > >= < >');

/** CQL 6.2 does not order the comments of different keys, and fails on an `echo` within two sorts. */
function sort(w, type) {
  if (w.inSort || w.counters.sorts > 1) return undefined;
  const label = `"${type} ${++w.counters.sorts}"`;
  const ascending = w.random.chance(0.3);
  const body = w.with({ inSort: true, searches: Math.min(w.searches, ascending ? 1 : 2) }).operand(type);
  return `sort ${w.maybe(0.15, 'quiet')} ${ascending ? 'min' : ''} ${label} (${body} + ${type === 'number' ? '0' : '""'})`;
}

/** CQL 6.2 shares the operands of these between the copies of a transform. */
const untransformed = (write) => (w) => !w.inTransform && write(w);

function entry(w, type) {
  const known = w.pick(w.dictionaries.filter(({ value }) => value === type));
  return known && `${known.name}[(${w.bare(known.key)})]`;
}

export const number = {
  leaves: [
    [6, (w) => `${w.between(0, 9)}`],
    [4, (w) => w.word('ply ply movenumber depth positionid sidetomove white black gamenumber try')],
    [1, (w) => w.pick(['year', 'elo', 'elo white', 'elo black', 'lastgamenumber'])],
    [3, (w) => `${w.word('# # power')} ${w.set()}`],
    [2, (w) => w.options.unreserved && w.word('eval clock halfmoveclock')],
    [2, (w) => `${w.word('file rank')} ${w.word('K k Q')}`],
    [3, (w) => w.inPath && w.word('pathcount pathcountunfocused')],
    [0.3, (w) => w.dictionaries.length > 0 && `#${w.pick(w.dictionaries).name}`],
    [4, (w) => w.pick(w.names.number)],
  ],
  branches: [
    [4, (w) => `${w.number()} ${w.word('+ - + - / %')} ${w.number()}`],
    [1, (w) => `${w.number()} % 100 * ${w.between(0, 9)}`],
    [1, (w) => `${w.word('- abs sqrt')} ${w.number()}`],
    [1, untransformed((w) => `${w.word('max min')}(${w.several(2, 3, () => w.number())})`)],
    [4, (w) => `${w.word('# # power')} ${w.set()}`],
    [2, (w) => `${w.word('file rank type colortype pieceid')} ${w.set()}`],
    [2, (w) => `${w.number()} ${comparison(w)} ${w.number()}`],
    [0.5, (w) => `# ${w.string()}`],
    [0.3, (w) => `int str(${w.number()})`],
    [0.3, untransformed((w) => `ascii (${w.string()}[0])`)],
    [0.3, (w) => `indexof(${w.string()} ${w.string()})`],
    [0.5, (w) => `distance(${w.position()} ${w.position()})`],
    [1, (w) => `${moveParameters(w, w.word('legal pseudolegal'))} count`],
    [0.7, (w) => `countmoves ${dash(w)}${w.maybe(0.3, () => `(${w.test()})`)}`],
    [0.5, (w) => `countmoves ${w.word('legal pseudolegal')} ${dash(w, { plain: true })}`],
    [1.5, (w) => find(w, w.pick(['all', 'count', w.range(0, 4)]))],
    [2, line],
    [2, path],
    [0.7, (w) => echo(w, 'number')],
    [1, (w) => speculation(w, 'number')],
    [1, (w) => transformed(w, 'number')],
    [1, (w) => transformed(w, 'test', w.pick(['count', w.range(0, 2)]))],
    [1, (w) => sort(w, 'number')],
    [1, (w) => entry(w, 'number')],
    ...anyType('number'),
  ],
};

const PATTERNS = ['[a-e]+', '(\\w)(\\w*)', '^.', '(\\d+)|[A-Z]', '[[:upper:]]\\w?', 'o(?!r).', '(.)\\1', '.$'];

export const string = {
  leaves: [
    [4, (w) => `"${w.pick(['', 'a', 'e4', 'K', 'or', 'Open', '12', 'x y'])}"`],
    [
      3,
      (w) =>
        w.pick(['player white', 'player black', 'event', 'site', 'date', 'eventdate', 'eco', 'tag "Id"']).concat(' '),
    ],
    [1, (w) => `${w.word('piecename typename')} ${w.word('to from e4')}`],
    [0.7, () => 'originalcomment '],
    [0.4, (w) => `hhdb ${w.pick(['composer', 'diagram', 'stipulation', 'gbr', 'gbr kings'])}`],
    [0.7, (w) => w.options.unreserved && 'opening '],
    [0.3, () => 'fen ~~ "^\\S+ ."'],
    [1, (w) => w.inTransform && 'currenttransform'],
    [3, (w) => w.pick(w.names.string)],
  ],
  branches: [
    [2, (w) => `${w.string()} + ${w.string()}`],
    [3, (w) => `str(${w.several(1, 2, () => w.datum())})`],
    [1, (w) => `${w.string()}[(${w.bare('number')})]`],
    [
      1,
      (w) =>
        `${w.string()}[${w.maybe(0.6, () => `(${w.bare('number')})`)}:${w.maybe(0.6, () => `${w.between(-4, 6)}`)}]`,
    ],
    [1, (w) => `${w.word('lowercase uppercase')} ${w.string()}`],
    [1, (w) => `${w.word('piecename typename')} ${w.set()}`],
    [1, (w) => `${w.string()} ~~ "${w.pick(PATTERNS)}"`],
    [0.5, (w) => `{${w.string()} ~~ "(\\w)(\\d)?" str(\\${w.between(0, 2)} \\-${w.between(0, 2)})}`],
    [0.3, untransformed((w) => `ascii (${w.number()} % 20 + 80)`)],
    [0.3, untransformed((w) => `${w.word('max min')}(${w.string()} ${w.string()})`)],
    [0.5, (w) => `${w.string()} ${comparison(w)} ${w.string()}`],
    [0.3, (w) => sort(w, 'string')],
    [1, (w) => entry(w, 'string')],
    ...anyType('string'),
  ],
};

export const position = {
  leaves: [
    [8, (w) => w.word('parent parent child child currentposition initialposition')],
    [1, (w) => `child(${w.between(0, 2)})`],
    [1, (w) => `position ${w.between(0, 30)}`],
    [2, (w) => w.inPath && w.word('pathstart pathlastposition')],
    [6, (w) => w.pick(w.names.position)],
  ],
  branches: [
    [3, (w) => find(w)],
    [1, (w) => line(w, 'lastposition')],
    [1, (w) => path(w, 'lastposition')],
    [1, (w) => `lca(${w.position()} ${w.position()})`],
    [1, (w) => `position ${w.number()}`],
    [1, (w) => `${w.position()} ${w.word('< <= == > >= [<] [<=] [>]')} ${w.position()}`],
    ...anyType('position'),
  ],
};
