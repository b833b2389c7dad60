import path from 'node:path';
import type { RunOptions } from '../../../engine/cql/evaluate/types.ts';
import type { ParseOptions, TransformWord } from '../../../engine/cql/syntax/options.ts';
import { isSourceName } from '../../../engine/formats/names.ts';
import { encodingNamed } from '../../../engine/pgn/encodings.ts';
import { MAX_THREADS, UsageError } from '../command.ts';
import { FILTER_FLAGS } from './filter-flags.ts';
import { Words } from './words.ts';

/** What `motif cql` can do with a query file besides running it. Each is named after its flag. */
const RENDERINGS = ['a', 'u', 'utf8', 'html', 'echo', 'colorize'] as const;
type Rendering = (typeof RENDERINGS)[number];

/** A command line of CQL 6.2, understood. */
export interface CqlFlags {
  action: 'search' | 'help' | 'hhdb-help' | 'version' | 'parse' | 'lex' | Rendering;
  queryFile?: string;
  parseOptions: ParseOptions & {
    header: NonNullable<ParseOptions['header']>;
    prepend: string[];
    transforms: TransformWord[];
  };
  runOptions: RunOptions;
  threads?: number;
  /** Motif's own. */
  encoding?: string;
  showMatches?: boolean;
  /** Print the game count each time that this many more are read. */
  lineIncrement?: number;
  /** The three flags for front ends: tagged lines, games from standard input, and games to standard output. */
  gui?: boolean;
  pgnFromStdin?: boolean;
  pgnToStdout?: boolean;
}

type Reader = (flags: CqlFlags, words: Words) => unknown;

const TRANSFORMS: readonly TransformWord[] = [
  'flip',
  'flipcolor',
  'flipvertical',
  'fliphorizontal',
  'reversecolor',
  'rotate90',
  'rotate45',
  'shift',
  'shifthorizontal',
  'shiftvertical',
];

const SHORT_FORMS: Record<string, string> = {
  i: 'input',
  o: 'output',
  g: 'gamenumber',
  h: 'help',
  v: 'version',
  s: 'singlethreaded',
  m: 'multithreaded',
  noheaders: 'noheader',
};

function setFile(role: 'input' | 'output', { parseOptions: { header } }: CqlFlags, words: Words, name: string): void {
  if (header[role] !== undefined) words.fail(`names a second ${role} file, after ${header[role]}`);
  header[role] = name;
}

function setCommentLevel(level: 'quiet' | 'silent', flags: CqlFlags, words: Words): void {
  const { header } = flags.parseOptions;
  if (header.commentLevel) words.fail(`cannot follow -${header.commentLevel}`);
  header.commentLevel = level;
  if (level === 'silent') flags.runOptions.noSetTag = true;
}

// Motif also reads PGN out of archives, and other programs' databases.
const isOtherSource = (name: string): boolean => isSourceName(name) && !/\.pgn$/i.test(name);

const READERS: Record<string, Reader> = {
  input: (flags, words) => setFile('input', flags, words, words.takeIf(isOtherSource) ?? words.takePgnName()),
  output: (flags, words) => setFile('output', flags, words, words.takePgnName()),
  encoding: (flags, words) => (flags.encoding = encodingNamed(words.takeFilled('the name of an encoding'))),
  vi: (flags, words) => setFile('input', flags, words, 'hhdbvi.pgn'),
  vii: (flags, words) => setFile('input', flags, words, 'hhdbvii.pgn'),

  variations: ({ parseOptions }) => (parseOptions.header.variations = true),
  mainline: ({ parseOptions }) => (parseOptions.header.variations = false),
  gamenumber: ({ parseOptions }, words) => (parseOptions.header.gameNumber = words.takeInterval(1)),
  matchcount: ({ parseOptions }, words) => (parseOptions.header.matchCount = words.takeInterval(0)),
  matchstring: ({ parseOptions }, words) => (parseOptions.header.matchString = words.take('a text')),
  quiet: (flags, words) => setCommentLevel('quiet', flags, words),
  silent: (flags, words) => setCommentLevel('silent', flags, words),

  year: ({ runOptions }, words) => (runOptions.year = words.takeInterval(1)),
  player({ runOptions }, words) {
    if (runOptions.player !== undefined) words.fail("can be given only once; 'A|B' finds either player");
    runOptions.player = words.takeFilled('a player');
  },
  noheader: ({ runOptions }) => (runOptions.noHeader = true),
  noremovecomment: ({ runOptions }) => (runOptions.noRemoveComment = true),
  nosettag: ({ runOptions }) => (runOptions.noSetTag = true),
  alwayscomment: ({ runOptions }) => (runOptions.alwaysComment = true),
  nosortcomments: ({ runOptions }) => (runOptions.noSortComments = true),
  nouniquecomments: ({ runOptions }) => (runOptions.noUniqueComments = true),
  uniquecomments: ({ runOptions }) => (runOptions.noUniqueComments = false),
  nolinearize: ({ runOptions }) => (runOptions.noLinearize = true),

  threads: (flags, words) => (flags.threads = Math.min(words.takeNumber(1), MAX_THREADS)),
  singlethreaded: (flags) => (flags.threads = 1),
  multithreaded: (flags) => (flags.threads = undefined),

  showmatches: (flags) => (flags.showMatches = true),
  lineincrement: (flags, words) => (flags.lineIncrement = words.takeNumber(1)),
  gui: (flags) => (flags.gui = true),
  guipgnstdin: (flags) => (flags.pgnFromStdin = true),
  guipgnstdout: (flags) => (flags.pgnToStdout = true),

  // These tune the original's own buffering and its display of it, so they have nothing to act on here.
  outputbuffer: (_flags, words) => words.takeNumber(1),
  showoutput: () => {},
  showthread: () => {},
  nooutputstatus: () => {},

  parse: (flags) => (flags.action = 'parse'),
  lex: (flags) => (flags.action = 'lex'),
};

const isRendering = (name: string | undefined): name is Rendering => RENDERINGS.some((each) => each === name);

function queryFileName(word: string): string {
  const extension = path.extname(word);
  if (extension === '') return `${word}.cql`;
  if (extension === '.cql' || extension === '.CQL') return word;
  const advice = /^\.pgn$/i.test(extension) ? `. To search that file, write -input ${word}` : '';
  throw new UsageError(`A query's file name must end in .cql, and ${word} does not${advice}`);
}

function readFlag(name: string, flags: CqlFlags, words: Words): void {
  const { prepend, transforms, header } = flags.parseOptions;
  const transform = TRANSFORMS.find((each) => each === name);
  if (transform) transforms.push(transform);
  else if (Object.hasOwn(FILTER_FLAGS, name)) prepend.push(FILTER_FLAGS[name](words));
  else if (Object.hasOwn(READERS, name)) READERS[name](flags, words);
  else words.fail(isRendering(name) ? 'must come first' : 'is not a flag of CQL 6.2');
  if (name === 'virtualmainline') header.variations = true;
}

/** Reads CQL 6.2's command line. Touches no file. */
export function parseCqlFlags(args: readonly string[]): CqlFlags {
  const flags: CqlFlags = {
    action: args.length === 0 ? 'help' : 'search',
    parseOptions: { headerRequired: true, header: {}, prepend: [], transforms: [] },
    runOptions: {},
  };
  const words = new Words(args);
  let name = words.takeFlag();
  if (name === 'colorize')
    return words.next === undefined ? { ...flags, action: name } : words.fail('must stand alone');
  if (isRendering(name)) return { ...flags, action: name, queryFile: queryFileName(words.take('a query file')) };

  for (; name !== undefined; name = words.takeFlag()) {
    if (Object.hasOwn(SHORT_FORMS, name)) name = SHORT_FORMS[name];
    if (name === 'help' || name === 'version') return { ...flags, action: name };
    if (name === 'hhdb' && words.next === 'help') return { ...flags, action: 'hhdb-help' };
    readFlag(name, flags, words);
  }
  const query = words.takeIf(() => true);
  if (words.next !== undefined) throw new UsageError(`The query must come last, but '${words.next}' follows ${query}`);
  return query === undefined ? flags : { ...flags, queryFile: queryFileName(query) };
}
