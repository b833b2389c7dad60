// The HHdb writes composers as White, the stipulation and material as Black, and the award and source as Event.
import { isUnknown } from '../tag-values.ts';
import type { Study } from './types.ts';

const AWARDS: Record<string, string> = { p: 'prize', hm: 'honourable mention', c: 'commendation' };

function ordinal(digits: string): string {
  return digits + (/1\d$/.test(digits) ? 'th' : (['th', 'st', 'nd', 'rd'][Number(digits) % 10] ?? 'th'));
}

/** Undefined for any other game. */
export function studyOf(white: string, black: string, event: string): Study | undefined {
  const code = /^\(([+=])\d{4}\.\d\d[a-h][1-8][a-h][1-8]\)/.exec(black);
  if (!code) return undefined;
  const [mark = '', ranks = '', special, kind] = /^(\d+(?:\/\d+)?)?(\.?sp)?\.(p|hm|c)(?: |$)/.exec(event) ?? [];
  const place = ranks.replace(/\d+/g, ordinal).replace('/', '–');
  const source = event.slice(mark.length).replace(/#0*(?=\S)/, ', no. ');
  return {
    composer: white
      .replace(/=(\S+) NN$/, '=$1 others')
      .replace(/=(\S+) /g, '=$1 & ')
      .replaceAll('=', ', '),
    stipulation: code[1] === '+' ? 'Win' : 'Draw',
    source: isUnknown(source) ? '' : source,
    award: [place, special && 'special', kind && AWARDS[kind]].filter(Boolean).join(' '),
  };
}
