export const CQL_HELP = `Usage: motif cql [FLAGS] [QUERY.cql]

Searches a PGN file and writes the matching games, annotated, as CQL 6.2 does.
The query comes last. Flags take - or --, in any case, and win over its header.

Files
  -i, -input F.pgn        The games; also .zip, .gz, .bz2, .zst, or a ChessBase
                          or Scid database (.cbh, .cbv, .si3, .si4, .si5)
  -o, -output F.pgn       The result (default: QUERY-out.pgn in this folder)
  -encoding NAME          How to read text that is not Unicode: windows-1250
  -vi, -vii               Short for -input hhdbvi.pgn, -input hhdbvii.pgn

Games and positions
  -variations, -mainline  Search the variations too, or not
  -g, -gamenumber N [M]   Only these games
  -matchcount N [M]       Only games with so many matching positions
  -year N [M]             Only games of these years
  -player RE              Only games with a player who matches RE

Filters, put before the query's own
  -cql TEXT               Any filters
  -assign NAME VALUE      Sets a variable to a number or a string
  -white RE, -black RE, -event TEXT, -site TEXT, -result R, -fen FEN
  -wtm, -btm, -virtualmainline
  -hhdb WORDS             Study conventions; '-hhdb help' lists the words
  -similarposition [nosort] [notransform] F.pgn

Transforms, wrapped round the whole query
  -flip, -flipcolor, -flipvertical, -fliphorizontal, -reversecolor,
  -rotate90, -rotate45, -shift, -shifthorizontal, -shiftvertical

Comments and tags
  -quiet, -silent         Only the query's own comments, or none
  -matchstring TEXT       The mark on a match (default: CQL)
  -noheader               No 'Game number' comment
  -noremovecomment, -nosettag, -alwayscomment, -nosortcomments,
  -nouniquecomments, -uniquecomments, -nolinearize

Running
  -threads N, -s, -m      N threads, one, or one for each core (the default)
  -showmatches            Print each matching game's number
  -lineincrement N        Print the count after every N games
  -parse, -lex            Only check the query, or list its tokens
  -gui, -guipgnstdin, -guipgnstdout
                          For front ends: tagged lines, PGN on standard streams
  -h, -help, -v, -version

Notation (these come first, and run no search)
  -a F.cql, -u F.cql      Rewrite the file in ASCII, or in Unicode
  -utf8 F.cql             Print it in Unicode
  -html F.cql             Write it, coloured, to F-cql.html
  -colorize               Turn a query on standard input into coloured HTML
  -echo F.cql             List its characters`;
