import { speedOf, timeControlTest } from '../../library/listing/time-controls.ts';
import { SPEEDS, type Speed } from '../../library/listing/types.ts';
import { anyBlockOf, braced, patternOfAny, within } from '../cql-text.ts';
import type { LibraryNames } from '../library-names.ts';
import { tagMeaning, type Meaning } from '../meaning.ts';
import { rule, type Rule } from '../sentence.ts';

const TAG = 'tag "TimeControl"';

/** The words that give a speed in an event's name, where the first here counts. They are also what a user types. */
const WORDS: Record<Speed, string> = {
  bullet: 'bullet|ultrabullet',
  blitz: 'blitz',
  rapid: 'rapid[eo]?|rapidplay',
  classical: 'classical',
  correspondence: 'corr|correspondence',
};

/** More are given by a formula. */
const MOST_LISTED = 8;

const isAmong = (controls: string[]): string => `${TAG} ~~ "^${patternOfAny(controls)}$"`;

function controlTests(controls: string[]): string[] {
  const plain = controls.filter((text) => /^\d+\+\d+$/.test(text));
  if (plain.length <= MOST_LISTED) return controls.length > 0 ? [isAmong(controls)] : [];
  const seconds = plain.map((text) => text.split('+').map(Number)).map(([base, increment]) => base + 40 * increment);
  const range = within('(int \\1) + 40 * (int \\2)', Math.min(...seconds), Math.max(...seconds));
  const others = controls.filter((text) => !plain.includes(text));
  return [`// The seconds for 40 moves\n${TAG} ~~ "^(\\d+)\\+(\\d+)$"\n${range}`, ...controlTests(others)];
}

/** CQL knows no speeds, so this goes by the time controls that the library has. */
function speedTest(speed: Speed, controls: string[]): string {
  const having = (wanted: Speed | null): string[] => controls.filter((text) => speedOf(text, '') === wanted);
  const named = (speeds: Speed[]): string =>
    `(lowercase event) ~~ "\\b(${speeds.map((one) => WORDS[one]).join('|')})\\b"`;
  const quicker = SPEEDS.slice(0, SPEEDS.indexOf(speed));
  const byEvent = [named([speed]), ...(quicker.length > 0 ? [`not ${named(quicker)}`] : [])];
  if (having(null).length < controls.length) byEvent.push(`not ${TAG} or ${isAmong(['', ...having(null)])}`);
  return anyBlockOf([...controlTests(having(speed)), byEvent.join('\n')]);
}

export function speedRules(names: LibraryNames): Rule[] {
  function meaningsOf(speed: Speed): Meaning[] {
    const test = (one: Speed): string => speedTest(one, names.timeControls());
    const stated = { ...tagMeaning('speed', speed, () => test(speed), { speeds: [speed] }), group: 'speed' };
    if (speed !== 'classical') return [stated];
    // Games over the board seldom say that they are classical.
    const others = SPEEDS.filter((one) => one !== speed);
    const noOther = (): string => `not ${braced(anyBlockOf(others.map(test)))}`;
    const assumed = { ...tagMeaning('speed', 'classical or of no stated speed', noOther), group: 'speed' };
    return names.hasSpeeds() ? [stated, assumed] : [assumed, stated];
  }
  return [
    ...SPEEDS.map((speed) => rule(`(?:${WORDS[speed]})(?: chess)?`, () => meaningsOf(speed))),
    rule('daily', () => meaningsOf('correspondence')),
    rule('(\\d{1,4}) [+|] (\\d{1,3})|(\\d\\d?) min(?:ute)?s?', ([, base, increment = '0', minutes]) => {
      const timeControl = `${base ?? minutes}+${increment}`;
      const test = (): string => anyBlockOf(controlTests(names.timeControls().filter(timeControlTest(timeControl))));
      return { ...tagMeaning('speed', timeControl, test, { timeControl }), group: 'timeControl' };
    }),
  ];
}
