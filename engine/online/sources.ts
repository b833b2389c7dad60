// From what a user types or pastes to a source. Only names and numbers are taken from an address: it is never called.
import { UserError } from '../user-error.ts';
import type { Source } from './types.ts';

const MOST_ISSUES = 2000;
const PLAYER_NAME = /^[a-z0-9][\w-]{0,49}$/i;
const STUDY_ID = /^[a-z0-9]{8}(\/[a-z0-9]{8})?$/i;

const KINDS = new Map<string, Source['kind']>([
  ['lichess', 'lichess'],
  ['lichess.org', 'lichess'],
  ['chess.com', 'chess.com'],
  ['chesscom', 'chess.com'],
  ['lichess-study', 'lichess-study'],
  ['twic', 'twic'],
]);

const ADDRESSES: [RegExp, Source['kind']][] = [
  [/^lichess\.org\/(?:@|api\/games\/user|api\/user|games\/export)\/([^/]+)/i, 'lichess'],
  [/^lichess\.org\/(?:api\/)?study\/(?:embed\/)?(\w{8}(?:\/\w{8})?)(?:\.pgn)?\/?$/i, 'lichess-study'],
  [/^chess\.com\/(?:[a-z-]{2,5}\/)?members?\/(?:view\/)?([^/]+)/i, 'chess.com'],
  [/^chess\.com\/(?:[a-z-]{2,5}\/)?(?:games\/archive|pub\/player)\/([^/]+)/i, 'chess.com'],
  [/^chess\.com\/(?:[a-z-]{2,5}\/)?stats\/(?:[^/]+\/)+?([^/]+)(?:\/\d+)?\/?$/i, 'chess.com'],
  [/^theweekinchess\.com\/(?:zips|html)\/twic(\d+)/i, 'twic'],
];

const quoted = (text: string): string => JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);

function issuesOf(text: string): Source {
  const [, first, last = first] =
    /^(\d{1,5})(?:\s*[-–]\s*(\d{1,5}))?$/.exec(text)?.map((part) => part && Number(part)) ?? [];
  if (!first || !last || last < first) {
    throw new UserError(`${quoted(text)} names no issue of The Week in Chess. Write twic:1600 or twic:1600-1610.`);
  }
  if (last - first >= MOST_ISSUES) throw new UserError(`At most ${MOST_ISSUES} issues can be fetched at a time.`);
  return { kind: 'twic', first, last };
}

function sourceOf(kind: Source['kind'], text: string): Source {
  if (kind === 'twic') return issuesOf(text);
  if (kind === 'lichess-study') {
    if (STUDY_ID.test(text)) return { kind, id: text };
    throw new UserError(`${quoted(text)} is not the id of a lichess study, which is 8 letters and digits.`);
  }
  const name = text.replace(/^@\/?/, '');
  if (PLAYER_NAME.test(name)) return { kind, name };
  throw new UserError(`${quoted(text)} is not a ${kind} user name, which has only letters, digits, _ and -.`);
}

function fromAddress(text: string): Source | undefined {
  const address = text.replace(/^(https?:\/\/)?((www|api|[a-z]{2})\.)?/i, '').replace(/[?#].*/s, '');
  for (const [pattern, kind] of ADDRESSES) {
    const found = pattern.exec(address);
    if (found) return sourceOf(kind, found[1]);
  }
  return undefined;
}

/** Takes `KIND:NAME`, or the address of a profile, a study or an issue, with or without a kind before it. */
export function parseSource(typed: string): Source {
  const text = typed.trim();
  const [, prefix = '', rest = ''] = /^([\w.-]+)\s*:\s*(.*)$/s.exec(text) ?? [];
  const kind = KINDS.get(prefix.toLowerCase());
  const source = kind ? (fromAddress(rest) ?? sourceOf(kind, rest)) : fromAddress(text);
  if (source) return source;
  const forms = PLAYER_NAME.test(text)
    ? `lichess:${text} or chess.com:${text}`
    : 'lichess:NAME, chess.com:NAME, lichess-study:ID or twic:N, or paste the address of a profile or a study';
  throw new UserError(`Motif cannot tell where to fetch ${quoted(text)} from. Write ${forms}.`);
}

export function formatSource(source: Source): string {
  if (source.kind === 'lichess-study') return `${source.kind}:${source.id}`;
  if (source.kind !== 'twic') return `${source.kind}:${source.name}`;
  return `twic:${source.first}${source.last > source.first ? `-${source.last}` : ''}`;
}

/** The same for all spellings of a source: both sites ignore the case of a user's name. */
export const keyOf = (source: Source): string =>
  'name' in source ? formatSource(source).toLowerCase() : formatSource(source);
