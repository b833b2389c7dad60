import { isHhdbWord } from '../../../engine/cql/syntax/hhdb-words.ts';
import type { Words } from './words.ts';

const RESULTS = ['1-0', '0-1', '1/2-1/2'];
const HHDB_SEARCHES = ['composer', 'firstcomment', 'gbr', 'search', 'stipulation'];

const withText =
  (filter: string, what: string) =>
  (words: Words): string =>
    `${filter} ${words.quote(words.takeFilled(what))}`;

/** The flags that stand for a filter. Each reads its words and gives the filter's text. */
export const FILTER_FLAGS: Record<string, (words: Words) => string> = {
  cql: (words) => words.takeFilled('a filter'),
  white: withText('player white ~~', 'a player'),
  black: withText('player black ~~', 'a player'),
  event: withText('event', 'an event'),
  site: withText('site', 'a site'),
  fen: withText('fen', 'a position'),
  wtm: () => 'wtm',
  btm: () => 'btm',
  virtualmainline: () => 'virtualmainline',

  result(words) {
    const result = words.take('a result');
    return RESULTS.includes(result) ? `result ${result}` : words.fail(`takes ${RESULTS.join(', ')}, not '${result}'`);
  },

  assign(words) {
    const name = words.takeFilled('a variable and a value');
    const value = words.take('a variable and a value');
    return `${name} = ${/^-?\d+$/.test(value) ? value : words.quote(value)}`;
  },

  hhdb(words) {
    const parts: string[] = [];
    for (let word; (word = words.takeIf(isHhdbWord));) {
      parts.push(/^\w+$/.test(word) ? word : words.quote(word));
      if (HHDB_SEARCHES.includes(word)) parts.push(words.quote(words.take(`a text to find in the ${word}`)));
    }
    if (parts.length === 0) words.fail("needs a word of the hhdb filter, such as 'sound' or 'composer NAME'");
    return `hhdb ${parts.join(' ')}`;
  },

  similarposition(words) {
    const parts: string[] = [];
    for (let word; (word = words.takeIf((next) => next === 'nosort' || next === 'notransform'));) parts.push(word);
    return ['similarposition', ...parts, words.quote(words.takePgnName())].join(' ');
  },
};
