// A PGN comment holds prose and commands such as [%clk 0:05:00] or [%cal Ge2e4].

/** An arrow, or without `dest` a ring. */
export interface Drawing {
  orig: string;
  dest?: string;
  brush?: string;
}

const COMMAND = /\[%\w+\s[^\]]*\]/g;
const DRAWING_COMMAND = /\[%(?:cal|csl)\s([^\]]*)\]/g;
const BRUSHES: Record<string, string> = { G: 'green', R: 'red', B: 'blue', Y: 'yellow' };

export function proseOf(comments: readonly string[] = []): string {
  return comments
    .map((comment) => comment.replace(COMMAND, '').trim())
    .filter(Boolean)
    .join(' ');
}

/** Replaces the prose and keeps the commands. */
export function withProse(comments: readonly string[] = [], prose: string): string[] {
  const commands = comments.flatMap((comment) => comment.match(COMMAND) ?? []);
  const comment = [...commands, prose.trim()].join(' ').trim();
  return comment ? [comment] : [];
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
