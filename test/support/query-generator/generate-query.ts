import { comment, stateTests, test } from './conditions.ts';
import { set } from './sets.ts';
import { declareSum, textTests } from './texts.ts';
import { number, position, string } from './values.ts';
import { Writer } from './writer.ts';

const GRAMMAR = { set, number, string, position, test };
const heavier = (rules) => rules.map(([weight, write]) => [weight * 5, write]);
const TEXT_GRAMMAR = {
  ...GRAMMAR,
  test: { ...test, branches: [...test.branches, ...heavier([...textTests, ...stateTests])] },
};
const START_VALUES = { set: 'K', number: '1', string: '"s"', position: 'currentposition' };

function header(w) {
  const count = () => `${w.maybe(0.4, 'sort')} matchcount ${w.between(0, 3)} ${w.between(3, 200)}`;
  return [
    w.maybe(0.5, 'variations'),
    w.maybe(0.2, () => w.word('quiet quiet quiet silent')),
    w.maybe(0.08, count),
    w.maybe(0.03, () => `result ${w.word('1-0 0-1 1/2-1/2')}`),
    w.maybe(0.03, () => `gamenumber ${w.between(1, 3)} ${w.between(3, 12)}`),
  ].filter(Boolean);
}

function declareVariable(w) {
  const type = w.word('set number number string position');
  const name = w.freshName('Var');
  const lasting = w.options.lasting && type !== 'position' && w.random.chance(w.options.texts ? 0.3 : 0.15);
  const start = `${w.maybe(0.25, 'atomic')} ${name} = ${START_VALUES[type]}`;
  w.names[type].push(name);
  w.assignable[type].push(name);
  if (lasting)
    return `persistent ${w.options.texts ? '' : 'quiet'} ${name} ${{ set: '|= []', number: '+= 0', string: '+= ""' }[type]}`;
  return w.random.chance(0.5) ? `if initial ${start}` : start;
}

function declareDictionary(w) {
  const [name, key, value] = [
    w.freshName('Table'),
    w.word('number string set'),
    w.word(w.options.texts ? 'number string set' : 'number string'),
  ];
  w.dictionaries.push({ name, key, value });
  const reach = w.options.lasting ? w.pick(['local', '']) : 'local';
  return `${reach} dictionary ${name} {${name}[(${START_VALUES[key]})] = ${START_VALUES[value]}}`;
}

function defineFunction(w) {
  const type = w.word('test test set number');
  const parameters = Array.from({ length: w.between(0, 2) }, () => w.word('set set number'));
  const names = parameters.map(() => w.freshName('Arg'));
  // The call may stand in a transform, a sort or another search.
  const anywhere = w.with({ depth: 2, searches: 0, inTransform: true, inSort: true });
  const inner = parameters.reduce((writer, parameter, index) => writer.knowing(parameter, names[index]), anywhere);
  const body = inner.bare(type);
  const name = w.freshName('Func');
  w.functions.push({ name, type, parameters });
  return `function ${name}(${names.join(' ')}) { ${body} }`;
}

/**
 * A random query over the whole language. `random` is a `seededRandom`.
 * Options: `lasting` allows persistent variables and dictionaries, and `outside` files, `message`, `assert` and
 * `removecomment`; `unreserved` allows `opening`, `eval`, `clock`, `halfmoveclock`, speculation and printing a dictionary, which CQL 6.2 lacks; `texts` leans
 * towards strings, comments and dictionaries; `looseness` is the chance that an operand loses
 * its brackets, which tries the grammar but can make the query invalid.
 */
export function generateQuery(random, options = {}) {
  const w = new Writer(random, options.texts ? TEXT_GRAMMAR : GRAMMAR, options);
  w.sums = [];
  w.depth = w.between(1, 3);
  w.probes = random.pick([0, 0, 0.2, 0.5]);
  w.traces = w.probes > 0 && random.chance(0.5);
  const condition = () => (w.probes > 0 && random.chance(0.5) ? `{${w.test()} or true}` : `{${w.bare('test')}}`);
  const lines = [
    `cql(${header(w).join(' ')})`,
    w.traces && 'if initial Trace = 0',
    options.texts && options.lasting && w.maybe(0.4, () => w.several(1, 2, () => declareSum(w), '\n')),
    w.maybe(options.texts ? 0.7 : 0.4, () => w.several(1, 3, () => declareVariable(w), '\n')),
    w.maybe(options.texts ? 0.6 : 0.2, () => declareDictionary(w)),
    w.maybe(0.15, () => defineFunction(w)),
    w.several(1, 2, condition, '\n'),
    w.maybe(0.5, () => comment(w)),
    w.traces && 'comment("trace " Trace)',
  ];
  return `${lines.filter(Boolean).join('\n').replace(/ +/g, ' ')}\n`;
}
