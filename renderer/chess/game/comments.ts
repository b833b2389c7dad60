// A PGN comment holds prose and commands such as [%clk 0:05:00] or [%cal Ge2e4].
import type { Score } from '../score.ts';

/** An arrow, or without `dest` a ring. */
export interface Drawing {
  orig: string;
  dest?: string;
  brush?: string;
  label?: { text: string };
}

const COMMAND = /\[%\w+\s[^\]]*\]/g;
const DRAWING_COMMAND = /\[%(?:cal|csl)\s([^\]]*)\]/g;
const EVALUATION = /\[%eval\s+(#?)([+-]?(?:\d+\.?\d*|\.\d+))(?:,\d+)?\s*\]/;
const CLOCK = /\[%clk\s+(?:(\d+):)?(\d+):([0-5]\d)(?:\.\d+)?\s*\]/;
const BRUSHES: Record<string, string> = { G: 'green', R: 'red', B: 'blue', Y: 'yellow' };

/** A clock or an evaluation that cannot be read is shown as the text that it is. */
function isProse(command: string): boolean {
  return /^\[%(eval|clk)\s/.test(command) && !EVALUATION.test(command) && !CLOCK.test(command);
}

export function proseOf(comments: readonly string[] = []): string {
  return comments
    .map((comment) => comment.replace(COMMAND, (command) => (isProse(command) ? command : '')).trim())
    .filter(Boolean)
    .join(' ');
}

/** Replaces the prose and keeps the commands. */
export function withProse(comments: readonly string[] = [], prose: string): string[] {
  const commands = comments.flatMap((comment) => comment.match(COMMAND) ?? []).filter((command) => !isProse(command));
  const comment = [...commands, prose.trim()].join(' ').trim();
  return comment ? [comment] : [];
}

export function evaluationOf(comments: readonly string[] = []): Score | undefined {
  const [, mate, amount] = EVALUATION.exec(comments.join(' ')) ?? [];
  if (amount === undefined) return undefined;
  return mate ? { mateIn: Number(amount) } : { centipawns: Math.round(Number(amount) * 100) };
}

/** The time left after the move, as a clock shows it: "4:59" or "1:30:00". */
export function clockOf(comments: readonly string[] = []): string | undefined {
  const [, hours, minutes, seconds] = CLOCK.exec(comments.join(' ')) ?? [];
  if (seconds === undefined) return undefined;
  return Number(hours) > 0
    ? `${Number(hours)}:${minutes.padStart(2, '0')}:${seconds}`
    : `${Number(minutes)}:${seconds}`;
}

export function drawingsOf(comments: readonly string[] = []): Drawing[] {
  return [...comments.join(' ').matchAll(DRAWING_COMMAND)]
    .flatMap(([, list]) => [...list.matchAll(/([GRBY])([a-h][1-8])([a-h][1-8])?/g)])
    .map(([, colour, orig, dest]) => ({ orig, dest, brush: BRUSHES[colour] }));
}

/** Replaces the arrows and rings and keeps all else. */
export function withDrawings(comments: readonly string[] = [], drawings: readonly Drawing[]): string[] {
  const command = (name: string, list: Drawing[]): string[] => {
    const codes = list.map(({ orig, dest = '', brush = 'green' }) => brush[0].toUpperCase() + orig + dest);
    return codes.length > 0 ? [`[%${name} ${codes.join(',')}]`] : [];
  };
  const { csl = [], cal = [] } = Object.groupBy(drawings, ({ dest }) => (dest ? 'cal' : 'csl'));
  const others = comments.map((comment) => comment.replace(DRAWING_COMMAND, '').trim());
  return [...others, [...command('csl', csl), ...command('cal', cal)].join('')].filter(Boolean);
}
