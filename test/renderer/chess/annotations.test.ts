import { describe, expect, it } from 'vitest';
import { faultInForm, formOf, tagsOf } from '../../../renderer/board/editing/tags.ts';
import { drawingsOf, proseOf, withDrawings, withProse } from '../../../renderer/chess/game/comments.ts';
import { nagSuffix, toggleNag } from '../../../renderer/chess/game/nags.ts';

describe('comments', () => {
  const comments = ['[%clk 0:05:00] Sharp. [%cal Ge2e4,Rd1h5]', '[%csl Yf7] [Forced]'];

  it('show their prose and draw their arrows', () => {
    expect(proseOf(comments)).toBe('Sharp. [Forced]');
    expect(drawingsOf(comments)).toEqual([
      { orig: 'e2', dest: 'e4', brush: 'green' },
      { orig: 'd1', dest: 'h5', brush: 'red' },
      { orig: 'f7', brush: 'yellow' },
    ]);
  });

  it('keep their commands when the prose changes', () => {
    expect(withProse(comments, 'Calm. ')).toEqual(['[%clk 0:05:00] [%cal Ge2e4,Rd1h5] [%csl Yf7] Calm.']);
    expect(withProse(['Gone'], ' ')).toEqual([]);
  });

  it('keep their prose and clock when the arrows change', () => {
    const drawings = [{ orig: 'a1', dest: 'a8', brush: 'blue' }];
    expect(withDrawings(comments, drawings)).toEqual(['[%clk 0:05:00] Sharp.', '[Forced]', '[%cal Ba1a8]']);
  });
});

describe('NAGs', () => {
  it('are shown as symbols, and unknown ones by number', () => {
    expect(nagSuffix([16, 5, 133, 200])).toBe('!? ± ⇆ $200');
  });

  it('replace one of their own kind only', () => {
    expect(toggleNag([1, 14, 146], 4)).toEqual([4, 14, 146]);
    expect(toggleNag([1, 14, 146], 19)).toEqual([1, 19, 146]);
    expect(toggleNag([1, 14], 1)).toEqual([14]);
  });
});

describe('the form of tags', () => {
  const tags = Object.entries({
    Event: '?',
    Date: 'spring 1851',
    White: 'A',
    Annotator: 'B',
    ECO: 'C33',
    FEN: 'kept',
    Result: '*',
  });
  const changed = (common, others) => ({
    common: { ...formOf(tags).common, ...common },
    others: others ?? formOf(tags).others,
  });

  it('changes nothing unasked, not even an odd date', () => {
    expect(faultInForm(formOf(tags), tags)).toBeUndefined();
    expect(tagsOf(formOf(tags), tags)).toEqual(tags);
  });

  it('writes changes as PGN wants them', () => {
    const form = changed({ Date: '1851-6', White: '', ECO: '', Black: ' C ' }, [{ name: 'Opening', value: 'Gambit' }]);
    expect(tagsOf(form, tags)).toEqual(
      Object.entries({
        Event: '?',
        Date: '1851.06.??',
        White: '?',
        FEN: 'kept',
        Result: '*',
        Black: 'C',
        Opening: 'Gambit',
      }),
    );
  });

  it.each([
    [changed({ Date: '21.06.1851' }), /year\.month\.day/],
    [changed({ Date: '1851.13.01' }), /year\.month\.day/],
    [changed({ BlackElo: 'high' }), /whole number/],
    [changed({}, [{ name: 'Two words', value: 'x' }]), /one word/],
    [changed({}, [{ name: 'FEN', value: 'x' }]), /FEN/],
  ])('refuses bad value %#', (form, message) => {
    expect(faultInForm(form, tags)).toMatch(message);
  });
});
