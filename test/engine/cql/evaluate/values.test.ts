import { describe, expect, it } from 'vitest';
import { matchingIds, search, SHORT_MATE, valueOf } from './support.ts';

const gives = (filter, value) => expect(valueOf(filter, SHORT_MATE)).toBe(value);

describe('numbers', () => {
  it.each([
    ['(0 - 7) / 2', '-3'],
    ['(0 - 7) % 2', '-1'],
    ['(0 - 1) / 2', '0'],
    ['1 / ply', '<false>'],
    ['sqrt 24', '4'],
    ['sqrt (0 - 1)', '<false>'],
    ['abs (2 - 5)', '3'],
    ['max(1 (file P) 4)', '4'],
    ['min("b" "a")', 'a'],
    ['2 < 5 <= 5', '2'],
    ['2 < 6 <= 5', '<false>'],
    ['P == 8', '8'],
    ['file P != 1', '<true>'],
    ['equal((file P) check)', '<true>'],
    ['equal(1 "1")', '<false>'],
    ['2147483647 + 1', '2147483648'],
    ['flipcolor max(#Pa2 0)', '1'],
  ])('%s is %s', gives);

  it('stops at a result that it cannot hold exactly', () => {
    expect(() => valueOf('2000000000 * 2000000000', SHORT_MATE)).toThrow(/too large/);
  });
});

describe('strings', () => {
  it.each([
    ['"ab" + "cd"[-1]', 'abd'],
    ['"abcdef"[1:-2]', 'bcd'],
    ['#"abc"[2:1]', '0'],
    ['"abc"[3]', '<false>'],
    ['#"Réti"', '4'],
    ['indexof("c" "abc")', '2'],
    ['"bc" in "abc"', '<true>'],
    ['uppercase "aé1"', 'Aé1'],
    ['(lowercase "A") and true', '<true>'],
    ['int "-012"', '-12'],
    ['int "1x"', '<false>'],
    ['ascii (ascii "a" + 1)', 'b'],
    ['"a12" ~~ "(x)?(\\d)" str(\\0 \\1 \\-2)', '1<false>1'],
    ['All = "" while ("a1 b22" ~~ "\\d+") All += \\0 + ";" All', '1;22;'],
    ['Word = "chess" Word[1:4] = "at" Word[0] = "b" Word', 'bats'],
  ])('%s is %s', gives);

  it('refuses a group that is not there', () => {
    expect(() => valueOf('"a" ~~ "b" or \\1 == ""', SHORT_MATE)).toThrow(/no group 1/);
    expect(() => valueOf('"a" ~~ "a" \\1', SHORT_MATE)).toThrow(/no group 1/);
  });

  it('stops a string that doubles without end', () => {
    expect(() => search('Text = "x" loop Text += Text', SHORT_MATE)).toThrow(/string grew beyond/);
  });
});

describe('logic', () => {
  it.each([
    ['if check 1 else 2', '2'],
    ['if check mate', '<true>'],
    ['mate K', '[]'],
    ['mate ply', '<false>'],
    ['ply and K', '<true>'],
    ['Tried = 0 (true or Tried = 1) Tried', '0'],
    ['Turn = 0 while (Turn < 5) {Turn += 1 false} Turn', '5'],
    ['loop false', '<false>'],
  ])('%s is %s', gives);

  it('counts 0 as a match', () => expect(matchingIds('ply == 0', SHORT_MATE)).toEqual([0]));

  it('refuses a pointless condition only when it is reached', () => {
    expect(matchingIds('stalemate "text"', SHORT_MATE)).toEqual([]);
    expect(() => search('mate "text"', SHORT_MATE)).toThrow(/no condition/);
  });
});

describe('transforms', () => {
  it.each([
    ['flipcolor Ke1', '[e1,e8]'],
    ['reversecolor wtm', '<false>'],
    ['flip count [Rr]a1', '4'],
    ['flipvertical 2 Nb1', '2'],
    ['flipvertical 2 Qd1', '<false>'],
    ['flipcolor rank K', '8'],
    ['shifthorizontal {Bb1 Qc1}', 'd1'],
    ['flipcolor {notransform K}', 'e1'],
    ['Copies = "" flipcolor {K Copies += currenttransform} Copies', '<><invertcolor reflect_h>'],
  ])('%s is %s', gives);
});
