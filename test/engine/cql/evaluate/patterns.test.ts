import { describe, expect, it } from 'vitest';
import { annotated, BRANCHED, matchingIds, SHORT_MATE, valueOf } from './support.ts';

describe('line', () => {
  it.each([
    ['line --> not check +', '7'],
    ['line --> . * --> mate', '8'],
    ['line --> check *', '<false>'],
    ['line --> (wtm --> btm){2} --> check ?', '4'],
    ['line firstmatch --> . {2,}', '2'],
    ['line 1 3 --> . +', '<false>'],
    ['line singlecolor --> wtm +', '4'],
    ['line lastposition --> move from [Pp] +', 'move 1(btm)'],
    ['(find mate):{line <-- mate <-- not check +}', '8'],
  ])('%s is %s', (filter, value) => expect(valueOf(filter, SHORT_MATE)).toBe(value));

  it('goes on only through the move that a constituent saw', () => {
    expect(valueOf('line --> move to d4 --> move to e5', BRANCHED)).toBe('<false>');
    expect(valueOf('line lastposition --> move to d4 --> .', BRANCHED)).toBe('move 1(btm)[8]');
    expect(valueOf('line --> --d4 --> move to e5', BRANCHED)).toBe('2');
  });

  it('ties a move within a dash to the same branch', () => {
    expect(valueOf('line lastposition --> {(move from d2)--} --> .', BRANCHED)).toBe('move 1(btm)[8]');
    expect(valueOf('line --> --(move)', BRANCHED)).toBe('<false>');
  });

  it('follows one kind of branch', () => expect(valueOf('line secondary --> . +', BRANCHED, { id: 1 })).toBe('3'));

  it('bans the positions of an earlier match', () => {
    expect(matchingIds('line nestban --> . {3}', SHORT_MATE)).toEqual([0, 3]);
  });

  it('keeps the comments of the winner only', () => {
    expect(annotated('cql(variations quiet) initial line --> {comment ply} +', BRANCHED)).toBe(
      '{0} 1.e4 {1} (1.d4 d5) 1...e5 {2} (1...c5 2.Nf3 (2.c3)) 2.Nf3 {3} 2...Nc6 {4} *',
    );
  });

  it('marks both ends', () => {
    expect(annotated('line --> initial --> .', '1.e4 *')).toBe(
      '{Start line that ends at move 1(btm) CQL} 1.e4 {End line of length 2 that starts at move 1(wtm)} *',
    );
  });
});

describe('path', () => {
  it.each([
    ['path P-- p-- B--', '3'],
    ['path wtm', '<false>'],
    ['path -- + mate', '7'],
    ['path (A-- a--)+', '6'],
    ['path firstmatch -- +', '1'],
    ['path lastposition -- not check +', 'move 4(wtm)'],
    ['path max {0 - #[Pp]} -- +', '-15'],
    ['path singlecolor -- +', '4'],
    ['path focus Q --', '<false>'],
    ['path focus (Pe2 | Q) -- +', '3'],
    ['path focus capture (Pe2 | pf7) -- +', '2'],
    ['path (wtm -- ?){2}', '1'],
    ['{path singlecolor -- +} pathlastposition:str(pathcount pathcountunfocused pathstart)', '43move 1(wtm)'],
    ['atomic Kept = 0 Loose = 0 {path -- Kept += 1 Loose += 1 mate} or true str(Kept Loose)', '01'],
  ])('%s is %s', (filter, value) => expect(valueOf(filter, SHORT_MATE)).toBe(value));

  it('leaves atomic variables as they were at the winner', () => {
    const count = 'atomic Kept = 0 Loose = 0 {path -- Kept += 1 Loose += 1 +} str(Kept " " Loose)';
    expect(valueOf(count, BRANCHED)).toBe('4 9');
  });

  it('frees the last position of a banned path', () => {
    expect(matchingIds('path nestban -- {3}', SHORT_MATE)).toEqual([0, 3]);
    expect(matchingIds('path nestban -- {2}', SHORT_MATE)).toEqual([0, 2, 4]);
  });

  it('describes the route of its focus', () => {
    expect(annotated('cql(quiet) path title "raid" verbose focus Q piecepath -- {2}', SHORT_MATE)).toBe(
      '1.e4 e5 2.Bc4 Nc6 {raid Focus path: Qd1-h5-f7} 3.Qh5 {raid: move 1 of 2} 3...Nf6 4.Qxf7# {raid: move 2 of 2} 1-0',
    );
  });

  it('keeps the comments of every best path when asked to', () => {
    expect(annotated('cql(variations quiet) initial path keepallbest -- comment(to)', '1.e4 (1.d4) *')).toBe(
      '1.e4 {e4} (1.d4 {d4}) *',
    );
  });

  it('forgets the latest path between games', () => {
    const lastPath = 'if gamenumber == 1 {path --} initial gamenumber == 2 not pathstart';
    expect(matchingIds(lastPath, '1.e4 *\n\n1.d4 *')).toEqual([0]);
  });
});
