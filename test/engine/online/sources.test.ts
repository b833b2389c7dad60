import { expect, test } from 'vitest';
import { formatSource, parseSource } from '../../../engine/online/sources.ts';

test.each([
  [' Lichess: @Some_One ', 'lichess:Some_One'],
  ['https://lichess.org/@/Some_One/all?x=1', 'lichess:Some_One'],
  ['lichess.org/@/a-b', 'lichess:a-b'],
  ['chess.com:https://lichess.org/@/ab', 'lichess:ab'],
  ['https://www.chess.com/member/Someone#games', 'chess.com:Someone'],
  ['https://www.chess.com/de/member/someone/stats/blitz', 'chess.com:someone'],
  ['www.chess.com/stats/live/blitz/someone/0', 'chess.com:someone'],
  ['https://www.chess.com/stats/overview/someone', 'chess.com:someone'],
  ['https://www.chess.com/games/archive/someone?gameType=live', 'chess.com:someone'],
  ['https://lichess.org/study/AbCd1234', 'lichess-study:AbCd1234'],
  ['lichess:https://lichess.org/study/AbCd1234/Ef567890#3', 'lichess-study:AbCd1234/Ef567890'],
  ['twic:1600 - 1602', 'twic:1600-1602'],
  ['https://theweekinchess.com/html/twic1600.html', 'twic:1600'],
])('%s is %s', (typed, source) => expect(formatSource(parseSource(typed))).toBe(source));

test.each([
  ['someone', 'lichess:someone or chess.com:someone'],
  ['lichess:../api/account', 'not a lichess user name'],
  ['chess.com:', 'not a chess.com user name'],
  ['lichess-study:abc', '8 letters'],
  ['twic:9-3', 'no issue'],
  ['twic:1-99999', 'At most'],
  ['https://lichess.org.example/@/ab', 'cannot tell'],
])('%s is refused', (typed, message) => expect(() => parseSource(typed)).toThrow(message));
