import { dash, echo, find, line, moveParameters, path, promotion, speculation } from './moves.ts';
import { boardLoop, call, joined, pieces, transformed } from './sets.ts';
import { comparison } from './values.ts';

export const comment = (w) => `comment(${w.several(1, 2, () => w.maybe(0.15, () => w.test()) || w.datum(), ' " " ')})`;

const OPERATORS = { set: '= =? |= &=', number: '= += -= /= %=', string: '=', position: '=' };

function assignment(w) {
  const type = w.word('set set number number number string position');
  const name = w.pick(w.assignable[type]);
  // Cutting each new value down keeps numbers within 32 bits and strings short.
  const limit = { number: ' % 50', string: '[:20]' }[type] ?? '';
  return name && `${name} ${w.word(OPERATORS[type])} (${w.bare(type)})${limit}`;
}

function dictionaryAction(w) {
  const known = w.pick(w.dictionaries);
  if (!known) return undefined;
  const entry = `${known.name}[(${w.bare(known.key)})]`;
  const key = w.freshName('Key');
  const loop = () => `${key} [element] ${known.name} {${w.searching().knowing(known.key, key).test()}}`;
  const write = () => `${entry} = ${w.operand(known.value)}`;
  return w.pick([
    write,
    write,
    () => entry,
    () => `unbind ${entry}`,
    () => (w.options.unreserved ? `comment(${known.name})` : entry),
    w.searches > 0 ? loop : write,
  ])();
}

function countedLoop(w) {
  if (w.searches <= 0) return undefined;
  const name = w.freshName('Turn');
  const body = w.searching().knowing('number', name).test();
  return `{${name} = 0 ${w.pick([`while (${name} < 3) {${name} += 1 ${body}}`, `loop {${name} += 1 ${name} < 4 ${body}}`])}}`;
}

function pieceVariable(w) {
  const name = w.freshName('Hero');
  return `{piece ${name} = ${w.word('K k Q q to')} ${w.knowing('set', name, name, name).test()}}`;
}

function fenPattern(w) {
  const rank = () => w.maybe(0.2, () => w.pick(['8', '....A...', '.a......', '__......', '......P.'])) || '........';
  return `fen "${w.several(8, 8, rank, '/')}"`;
}

/** Only directions can be turned by an eighth, so the body names no squares. */
function eighthTurns(w) {
  const body = `${pieces(w)} & ${w.word('up left northeast vertical')} ${w.range(1, 3)} ${pieces(w)}`;
  return `rotate45 ${w.maybe(0.4, () => w.range(1, 3))} {${body}}`;
}

function sliceAssignment(w) {
  const name = w.pick(w.assignable.string);
  return name && `${name}[${w.word('0 1 -1 0:1 1:3')}] = (${w.bare('string')})[:2]`;
}

function regexLoop(w) {
  if (w.searches <= 0) return undefined;
  return `while (${w.string()} ~~ "${w.word('[a-e] \\w+ (\\d)')}") {${w.searching().knowing('string', '\\0').test()}}`;
}

/** What prints, stops the run or needs files. */
function reachingOutside(w) {
  if (!w.options.outside || w.inTransform) return undefined;
  return w.pick([
    () => `message(${w.datum()})`,
    () => `assert {${w.test()} or ply < 70}`,
    () => `if ply == ${w.between(50, 120)} cql_abort`,
    () => 'removecomment',
    () => `writefile("out.cqo" ${w.string()})`,
    () => 'readfile "in.cqo" == ""',
    () => 'similarposition "others.pgn"',
  ])();
}

/** What changes or reads strings and dictionaries. */
export const stateTests = [
  [4, dictionaryAction],
  [2, assignment],
  [1, sliceAssignment],
  [0.5, (w) => `equal(${w.pick([w.datum(), w.test()])} ${w.pick([w.datum(), w.test()])})`],
  [0.5, (w) => `--=${w.pick(w.names.string) ?? '"Q"'}`],
];

export const test = {
  leaves: [
    [5, (w) => w.word('wtm btm wtm btm check check true true false mate stalemate')],
    [3, (w) => w.word('initial terminal mainline variation virtualmainline primary secondary')],
    [1, (w) => w.word('castle o-o o-o-o enpassant nullmove')],
    [0.7, (w) => w.pick(['result 1-0', 'result 0-1', 'result 1/2-1/2', 'player "a"', 'event "o"', 'hascomment "!"'])],
    [3, (w) => w.bare('set')],
    [2, (w) => `ply % ${w.between(2, 4)} ${comparison(w)} 1`],
    [0.5, (w) => `hhdb ${w.word('cooked sound unsound dual twin TT "<eg>" "<cook>" award prize special')} and true`],
    [0.3, fenPattern],
    [0.3, (w) => `${w.word('isbound isunbound')} ${w.pick(w.assignable.number) ?? 'Nobody'}`],
    [0.2, (w) => `move ${w.maybe(0.5, 'previous')} null`],
    [0.1, (w) => w.dictionaries.length > 0 && `unbind ${w.pick(w.dictionaries).name}`],
    [3, dash],
    [2, (w) => moveParameters(w, w.word('from to capture'))],
    [4, comment],
    [2, assignment],
  ],
  branches: [
    [6, (w) => `${w.set()} & .`],
    [3, (w) => w.bare('set')],
    [4, (w) => `${w.number()} ${w.maybe(0.15, '!=') || comparison(w)} ${w.number()}`],
    [2, (w) => `${w.set()} ${w.maybe(0.15, '!=') || comparison(w)} ${w.number()}`],
    [2, (w) => `${w.set()} ${w.word('in in == !=')} ${w.set()}`],
    [0.7, (w) => `${w.string()} ${w.word('in == != <')} ${w.string()}`],
    [0.5, (w) => `equal(${w.datum()} ${w.datum()})`],
    [0.5, (w) => `${w.word('ancestor descendant')}(${w.position()} ${w.position()}) and true`],
    [4, (w) => joined(w.test(), w.word('and or or'), w.test())],
    [3, (w) => `not ${w.test()}`],
    [3, (w) => `{${w.several(2, 3, () => w.test())}}`],
    [2, (w) => `if ${w.test()} then ${w.test()} ${w.maybe(0.5, () => `else ${w.test()}`)}`],
    [2, (w) => `${w.position()}:${w.test()}`],
    [3, (w) => transformed(w, 'test')],
    [0.4, eighthTurns],
    [1, (w) => boardLoop(w, true)],
    [0.7, pieceVariable],
    [2, (w) => `${w.maybe(0.25, 'previous ')}${dash(w)}(${w.several(1, 2, () => w.test())})`],
    [0.3, promotion],
    [1, (w) => `{${moveParameters(w, w.word('previous from to'))} ${comment(w)} true}`],
    [2, (w) => find(w, w.pick(['', '', 'all', w.range(0, 4)]))],
    [3, line],
    [3, path],
    [1, (w) => echo(w, 'test')],
    [2, (w) => speculation(w, 'test')],
    [4, comment],
    [3, assignment],
    [2, dictionaryAction],
    [0.7, sliceAssignment],
    [0.3, regexLoop],
    [1.5, reachingOutside],
    [0.7, countedLoop],
    [0.3, (w) => `settag("Theme" ${w.string()})`],
    [1, (w) => call(w, 'test')],
  ],
};
