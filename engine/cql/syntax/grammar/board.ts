import { atom, type Rules } from './rule.ts';

export const BOARD_RULES: Rules = {
  connectedpawns: atom({ kind: 'pawnStructure', type: 'set', feature: 'connected' }),
  isolatedpawns: atom({ kind: 'pawnStructure', type: 'set', feature: 'isolated' }),
  doubledpawns: atom({ kind: 'pawnStructure', type: 'set', feature: 'doubled' }),
  passedpawns: atom({ kind: 'pawnStructure', type: 'set', feature: 'passed' }),

  check: atom({ kind: 'check', type: 'logical' }),
  mate: atom({ kind: 'mate', type: 'logical' }),
  stalemate: atom({ kind: 'stalemate', type: 'logical' }),
  puremate: atom({ kind: 'matePicture', type: 'set', quality: 'pure', ending: 'mate' }),
  modelmate: atom({ kind: 'matePicture', type: 'set', quality: 'model', ending: 'mate' }),
  idealmate: atom({ kind: 'matePicture', type: 'set', quality: 'ideal', ending: 'mate' }),
  purestalemate: atom({ kind: 'matePicture', type: 'set', quality: 'pure', ending: 'stalemate' }),
  modelstalemate: atom({ kind: 'matePicture', type: 'set', quality: 'model', ending: 'stalemate' }),
  idealstalemate: atom({ kind: 'matePicture', type: 'set', quality: 'ideal', ending: 'stalemate' }),

  wtm: atom({ kind: 'toMove', type: 'logical', side: 'white' }),
  btm: atom({ kind: 'toMove', type: 'logical', side: 'black' }),
  white: atom({ kind: 'sideValue', type: 'number', side: 'white' }),
  black: atom({ kind: 'sideValue', type: 'number', side: 'black' }),
  sidetomove: atom({ kind: 'sideToMove', type: 'number' }),
};

export const UNRESERVED_BOARD_RULES: Rules = { halfmoveclock: atom({ kind: 'halfmoveClock', type: 'number' }) };
