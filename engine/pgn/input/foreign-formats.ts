// What to say about a file that is not PGN.

interface Format {
  /** Tested on the file's first bytes, one character each. */
  magic?: RegExp;
  extension?: RegExp;
  what: string;
  advice: string;
  /** Whether it may hold games, so that passing over it in an archive needs a warning. */
  holdsGames?: boolean;
}

const COPY_OUT = 'If it shows games, copy them and paste them into Motif, or into a text file whose name ends in .pgn.';
const DIAGRAM = 'Motif reads games as text; ask its source for a PGN file.';

const FORMATS: Format[] = [
  {
    magic: /^\0\0[,$]\0\..\0\0/s,
    extension: /\.(2?cb[a-z]|cbone|cbgi|cbtt|cbvz|2lid|ctg|cto|ctb)$/i,
    what: 'part of a ChessBase database',
    advice:
      'Motif reads such a database when its files lie together under their own names (.cbh, .cbg and the rest, or ' +
      'one .cbv), in a folder or a zip archive. From other ChessBase formats, export the games as PGN.',
    holdsGames: true,
  },
  {
    magic: /^Scid\.s[in]\0/,
    extension: /\.s[ign][345]?$/i,
    what: 'part of a Scid database',
    advice:
      'Motif reads such a database when its three files lie together under their own names (such as .si4, .sn4 ' +
      'and .sg4), in a folder or a zip archive.',
    holdsGames: true,
  },
  {
    magic: /^SQLite format 3\0/,
    what: 'an SQLite database, perhaps a Motif library',
    advice: 'Open it in the program that made it, and export its games as PGN.',
    holdsGames: true,
  },
  {
    magic: /^(Rar![^ -~]|7z\xbc\xaf'|\xfd7zXZ\0|.{257}ustar[\0 ])/s,
    what: 'a RAR, 7z, xz or tar archive',
    advice: 'Unpack it with another program first; Motif itself reads .zip, .gz, .bz2 and .zst.',
    holdsGames: true,
  },
  { magic: /^%PDF-/, what: 'a PDF document', advice: COPY_OUT },
  {
    magic: /^(\xd0\xcf.\xe0|\{\\rtf|PK.{28}(\[Content_Types\]\.xml|_rels\/|mimetype))/s,
    extension: /\.(docx?|xlsx?|od[ts]|epub)$/i,
    what: 'a word processor or spreadsheet document',
    advice: COPY_OUT,
  },
  { magic: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, what: 'a picture', advice: DIAGRAM },
];

const EXPORT_AGAIN = 'Export the games again from their source, as PGN.';
const CHESS_ONLY = 'Motif reads only chess.';
const WEB_ADVICE = 'The download probably saved the page instead of its PGN file; look there for a PGN link.';
/** Two tags on lines of their own, as where a page or a message shows PGN as it is. */
const PLAIN_TAGS = /^[ \t]*\[\w+ "[^"\r\n]*"\][ \t]*[\r\n]+[ \t]*\[\w+ "/m;

/** These use PGN's tags for other games. */
const OTHER_GAMES: Format[] = [
  { magic: /^\[GameType "\d/m, extension: /\.pdn$/i, what: 'a file of draughts games (PDN)', advice: CHESS_ONLY },
  { magic: /^% PBN|^\[Deal "[NESW]:/m, extension: /\.pbn$/i, what: 'a file of bridge deals (PBN)', advice: CHESS_ONLY },
  { magic: /^\[Game "Chinese Chess"/m, what: 'a file of xiangqi games', advice: CHESS_ONLY },
];

/** Text in which pieces of PGN may lie, without its being PGN. The patterns hold from the first character with ink. */
const TEXT_FORMATS: Format[] = [
  {
    magic: /^<(!doctype html|html|head|body|\?xml[^]*<html)/i,
    extension: /\.html?$/i,
    what: 'a web page',
    advice: WEB_ADVICE,
  },
  { magic: /^"\[\w+ \\"/, what: 'a string from JSON or a program', advice: EXPORT_AGAIN },
  { magic: /^<\?xml/, extension: /\.xml$/i, what: 'an XML document', advice: EXPORT_AGAIN },
  { magic: /^(\[\s*)?\{\s*"[^"]*"\s*:|^\[\s*"/, extension: /\.(nd)?jsonl?$/i, what: 'JSON data', advice: EXPORT_AGAIN },
  {
    magic:
      /^"?[a-z_][\w .]{0,40}"?([,;\t])("?[a-z_][\w .]{0,40}"?\1)*"?[a-z_][\w.]{0,40}"?\r?\n[^\r\n]*\1|^\w+,([1-8a-z]+\/){7}/i,
    extension: /\.[ct]sv$/i,
    what: 'a table (CSV)',
    advice: EXPORT_AGAIN,
  },
  { magic: /^\(\s*;\s*[A-Z]{1,2}\[/, extension: /\.sgf$/i, what: 'a game record in SGF', advice: CHESS_ONLY },
  {
    magic: /^\s*cql\s*\(/m,
    extension: /\.cql$/i,
    what: 'a CQL query',
    advice: 'Give it as the query, not as the games.',
  },
];

/** Each tag of these would be read as a damaged game. */
const MARKED_UP: Format[] = [
  {
    magic: /^>[> ]*\[\w+ ".*[\r\n]+>[> ]*\[\w+ "/m,
    what: 'a quoted message',
    advice: 'Remove the ">" at the start of each line, or take the games from the first message.',
  },
  {
    magic: /\[\w+ &(quot|#34);/,
    what: 'the source of a web page',
    advice: 'Copy the games from the page as a browser shows it.',
  },
];

const fromFirstInk = (head: string): string => head.replace(/^(\xef\xbb\xbf|\s)+/, '');

export interface Refusal {
  message: string;
  holdsGames: boolean;
}

const refusal = (name: string, { what, advice, holdsGames = false }: Format): Refusal => ({
  message: `${name} is ${what}, not PGN. ${advice}`,
  holdsGames,
});

/** For a format that is known by its first bytes, and never read. */
export function refuseByContent(name: string, head: string): Refusal | undefined {
  const format = FORMATS.find(({ magic }) => magic?.test(head));
  return format && refusal(name, format);
}

/** For text that is known by its start to be in another format, whatever in it may look like a game. */
export function refuseText(name: string, start: string): Refusal | undefined {
  const head = fromFirstInk(start.slice(0, 1024));
  const format =
    OTHER_GAMES.find(({ magic }) => magic?.test(head)) ??
    MARKED_UP.find(({ magic }) => magic?.test(head) && !PLAIN_TAGS.test(start)) ??
    // A heading or a comment before a game can look like the start of a table or of JSON.
    TEXT_FORMATS.find(
      ({ magic }) => magic?.test(head) && !/^(\[\w|1\.|N?[a-h][34]\b)/.test(head) && !PLAIN_TAGS.test(start),
    );
  return format && refusal(name, format);
}

/** For a file in which no game was found. */
export function refuseWithoutGames(name: string, head: string): Refusal {
  const format = [...FORMATS, ...OTHER_GAMES, ...TEXT_FORMATS].find(({ extension }) => extension?.test(name));
  if (format) return refusal(name, format);
  const what = looksBinary(head) ? 'a binary file of an unknown kind' : 'text without any chess game';
  const advice = 'Most chess programs and sites offer "Export" or "Download" as PGN, which starts like [Event "…"].';
  return refusal(name, { what, advice });
}

export const looksBinary = (head: string): boolean =>
  head.startsWith('\0') || head.replace(/\0+$|[\t\n\r -\xff]/g, '').length * 20 > head.length;
