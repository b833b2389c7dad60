import { describe, expect, it } from 'vitest';
import { UserError } from '../../../../engine/user-error.ts';
import { movetext } from '../../pgn/support.ts';
import { searchGames } from '../../../support/search-games.ts';
import { annotated, gamesOf, parse, search, setUp, SHORT_MATE } from './support.ts';

const THREE_GAMES = '1.e4 e5 *\n\n1.d4 *\n\n1.c4 c5 2.g3 *\n';
const order = (text) => search(text, THREE_GAMES).map(({ gameNumber, sortValues }) => [gameNumber, ...sortValues]);

describe('comments', () => {
  it.each([
    ['comment "a" comment "b" comment "a"', '{a b CQL}'],
    ['{comment "gone" false} or comment "kept"', '{kept CQL}'],
    ['not not comment "gone"', '{CQL}'],
    ['{comment "gone" ply} > 1 or true', '{CQL}'],
    ['(if {comment "kept" true} false) or true', '{kept CQL}'],
    ['Men = {comment "kept" false K}', '{kept CQL}'],
    ['Most = flipcolor {comment(K) rank K}', '{e8 CQL}'],
    ['comment "{é}"', '{_é_ CQL}'],
    ['find true', '{Found CQL}'],
    ['cql(matchstring "here") true', '{here}'],
    ['cql(quiet) find true comment "mine"', '{mine}'],
  ])('%s writes %s', (text, comment) => expect(annotated(text, '[Event "?"]\n\n*')).toBe(`${comment} *`));

  it('numbers the game, and adds nothing when silent', () => {
    expect(annotated('terminal', '1.e4 *', { noHeader: false })).toBe('{Game number 1} 1.e4 {CQL} *');
    expect(annotated('cql(silent) comment "x"', '1.e4 *', { noHeader: false })).toBe('1.e4 *');
  });

  it('labels a position in a variation when it names it', () => {
    expect(annotated('cql(variations quiet) comment(child(1)) initial', '1.e4 (1.d4) *')).toBe(
      '{move 1(btm)[2]} 1.e4 (1.d4 {id:2}) *',
    );
  });

  it('links the two positions of an echo', () => {
    expect(annotated('cql(matchstring "") initial echo(Old New) true', '1.e4 *')).toBe(
      '{Old <--move 1(btm)} 1.e4 {New -->move 1(wtm)} *',
    );
  });

  it('obeys the flags that keep more', () => {
    const text = 'cql(quiet) comment "x" comment "x" initial';
    expect(annotated(text, '1.e4 *', { alwaysComment: true, noUniqueComments: true })).toBe('{x x} 1.e4 {x x} *');
  });

  it('removes an original comment in that game only, and leaves the input alone', () => {
    const pgn = '1.e4 {old} *\n\n1.d4 {old} *';
    const games = gamesOf(pgn);
    const query = parse('terminal if gamenumber == 1 removecomment settag("Theme" originalcomment)');
    const output = searchGames(query, games).map(({ annotated: game }) => game);
    expect(output.map(({ root }) => root.children[0].comments)).toEqual([['CQL'], ['old CQL']]);
    expect(output[0].tags.get('Theme')).toBe('old');
    expect(games).toEqual(gamesOf(pgn));
  });

  it.each([
    ['ply == 1', '{a} 1. e4 (1. d4) 1... e5 ({d} 1... c5) {e} *'],
    ['ply == 2', '{a} 1. e4 {b} (1. d4) {c} 1... e5 ({d} 1... c5) *'],
    ['initial', '1. e4 {b} (1. d4) {c} 1... e5 ({d} 1... c5) {e} *'],
  ])("removes the comment after a move's variations with its own, at %s", (place, left) => {
    const pgn = '{a} 1. e4 {b} (1. d4) {c} e5 ({d} 1... c5) {e} *';
    const games = gamesOf(pgn);
    const [match] = searchGames(parse(`cql(silent variations) mainline ${place} removecomment`), games);
    expect(movetext(match.annotated)).toBe(left);
    expect(games).toEqual(gamesOf(pgn));
  });
});

describe('sort', () => {
  it.each([
    [
      'sort ply',
      [
        [3, 3],
        [1, 2],
        [2, 1],
      ],
    ],
    [
      'sort max "length" ply',
      [
        [3, 3],
        [1, 2],
        [2, 1],
      ],
    ],
    [
      'terminal sort min "length" ply',
      [
        [2, 1],
        [1, 2],
        [3, 3],
      ],
    ],
    [
      'if ply == 2 sort min "reply" str(to)',
      [
        [3, 'c5'],
        [1, 'e5'],
        [2, null],
      ],
    ],
    [
      'sort ply initial',
      [
        [3, 3],
        [1, 2],
        [2, 1],
      ],
    ],
    [
      'cql(sort matchcount 1 9) btm',
      [
        [3, 2],
        [1, 1],
        [2, 1],
      ],
    ],
  ])('%s', (text, expected) => expect(order(text)).toEqual(expected));

  it('keeps the comments of the first best value, and sums up', () => {
    expect(annotated('cql(quiet) sort "odd" {comment(ply) ply % 2}', '1.c4 c5 2.g3 *')).toBe(
      '{odd: 1} 1.c4 {1} 1...c5 2.g3 *',
    );
  });
});

describe('the host', () => {
  it('gets messages', () => {
    const lines = [];
    search('mate message("at " ply) message quiet "bare"', SHORT_MATE, {
      host: { message: (line) => lines.push(line) },
    });
    expect(lines).toEqual(['Game: 1 move 4(btm): at 7', 'bare']);
  });

  it('begins a file once, then appends', () => {
    const writes = [];
    const host = { readFile: (name) => `<${name}>`, writeFile: (...call) => writes.push(call) };
    search('ply < 2 writefile("out.cqo" readfile "in.cqo")', SHORT_MATE, { host });
    expect(writes).toEqual([
      ['out.cqo', '<in.cqo>', false],
      ['out.cqo', '<in.cqo>', true],
    ]);
  });

  it.each([
    ['writefile("out.txt" "x")', /must end in/],
    ['writefile("out.cqo" "x")', /may not be written/],
    ['Text = readfile "in.cqo"', /may not be read/],
    ['similarposition "in.pgn"', /may not be read/],
  ])('has no say in %s if it offers no files', (text, message) => {
    expect(() => search(text, SHORT_MATE)).toThrow(message);
  });

  it('can refuse a file, and hears which', () => {
    const readFile = (name) => {
      throw Object.assign(new UserError('Not allowed.'), { file: name });
    };
    expect(() => search('Text = readfile "in.cqo"', SHORT_MATE, { host: { readFile } })).toThrow(
      expect.objectContaining({ file: 'in.cqo', gameNumber: 1, message: 'Not allowed (line 1, column 8; game 1)' }),
    );
  });
});

describe('similarposition', () => {
  const known = gamesOf(setUp('8/8/8/8/8/1k6/8/K1R5 b') + setUp('8/8/8/8/8/2k5/1P6/K7 b'));
  const sighting = (fen, parameters = '') => {
    const settings = { options: { noHeader: true }, host: { readGames: () => known } };
    const [match] = search(`cql(quiet) similarposition ${parameters} "known.pgn"`, setUp(fen), settings);
    return match?.annotated.root.comments[0].replace(/ +/g, ' ');
  };

  it('turns a position without pawns', () => {
    expect(sighting('5R1K/8/6k1/8/8/8/8/8 b')).toBe(
      'see known.pgn game: 1 at move: 1 btm rotate180 submission game: 1',
    );
    expect(sighting('5R1K/8/6k1/8/8/8/8/8 w')).toBeUndefined();
    expect(sighting('5R1K/8/6k1/8/8/8/8/8 b', 'notransform')).toBeUndefined();
  });

  it('only mirrors and shifts one with pawns', () => {
    expect(sighting('8/8/8/8/8/4k3/5P2/6K1 b', 'nosort')).toBe(
      'see known.pgn game: 2 at move: 1 btm reflect_v right^1',
    );
    expect(sighting('8/8/8/8/2k5/1P6/K7/8 b')).toBeUndefined();
  });
});
