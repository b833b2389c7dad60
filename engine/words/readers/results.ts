// Sides and results.
import { anyOf } from '../cql-text.ts';
import { tagMeaning, type Meaning, type Side } from '../meaning.ts';
import { rule, type Rule } from '../sentence.ts';

const RESULTS = {
  win: { white: '1-0', black: '0-1' },
  draw: { white: '1/2-1/2', black: '1/2-1/2' },
  loss: { white: '0-1', black: '1-0' },
};

const LABELS = { win: 'wins', draw: 'draws', loss: 'losses' };

function outcome(name: keyof typeof RESULTS, opposesNext = false): Meaning {
  return {
    kind: 'result',
    label: LABELS[name],
    group: 'outcome',
    opposesNext,
    roles: ['player'],
    cql: (side = 'white') => `result ${RESULTS[name][side]}`,
    filter: () => ({ outcomes: [name] }),
  };
}

function result(label: string, results = [label]): Meaning {
  const test = anyOf(results.map((each) => `result ${each}`));
  return { ...tagMeaning('result', label, () => test, { results }), group: 'result' };
}

function sideMeaning(color: Side): Meaning {
  return { kind: 'side', label: color === 'white' ? 'White' : 'Black', color, cql: () => 'true' };
}

export const RESULT_RULES: Rule[] = [
  rule('(?:as )?(white|black)s?(?: pieces| side)?', ([, color]) => sideMeaning(color as Side)),
  rule('wins?|won|winning|winners?|victory|victories', () => outcome('win')),
  rule('beats?|beating|defeated|(?:wins?|victory|victories) over', () => outcome('win', true)),
  rule('loss|losses|loses?|lost|losing|defeats?|beaten', () => outcome('loss')),
  rule('(?:loss|losses|loses?|lost|losing) to|(?:beaten|defeated) by', () => outcome('loss', true)),
  rule('draws?|drawn|drew|drawing', () => outcome('draw')),
  rule('1 (?:- )?0', () => result('1-0')),
  rule('0 (?:- )?1', () => result('0-1')),
  rule('(?:1/2|1 / 2|0 5)(?: (?:- )?(?:1/2|1 / 2|0 5))?', () => result('1/2-1/2')),
  rule('on time|time ?(?:forfeit|out)s?', () =>
    tagMeaning('result', 'on time', () => '(lowercase tag "Termination") ~~ "\\btime(out)?\\b"'),
  ),
  rule('decisive|no draws', () => result('decisive', ['1-0', '0-1'])),
];
