import { imaginedFrom, sanOf, type GamePosition } from './game-position.ts';

export interface LoggedComment {
  readonly position: GamePosition;
  readonly text: string;
  readonly previous: LogMark;
  /** How many comments, and characters, the log holds up to here. */
  readonly count: number;
  readonly length: number;
}

/** The whole log at one moment. Entries only point backwards, so any moment can be returned to, in either direction. */
export type LogMark = LoggedComment | undefined;

/** Which comments are recorded. `user` is the query's own, and the automatic ones that `quiet` keeps. */
export type LogLevel = 'none' | 'user' | 'all';

/** The comments made so far in one game. */
export class CommentLog {
  mark: LogMark = undefined;
  recording = false;
  /** Whether automatic comments are wanted. Those who make them ask first. */
  automatic = false;
  private readonly retracts: boolean;

  constructor(retracts: boolean) {
    this.retracts = retracts;
  }

  begin(level: LogLevel): void {
    this.mark = undefined;
    this.recording = level !== 'none';
    this.automatic = level === 'all';
  }

  add(position: GamePosition, text: string): void {
    if (!this.recording) return;
    if (position.imagined) {
      const { real, steps } = imaginedFrom(position);
      return this.add(real, `${steps.map(sanOf).join(' ')}: ${text}`);
    }
    const previous = this.mark;
    const [count, length] = [(previous?.count ?? 0) + 1, (previous?.length ?? 0) + text.length];
    this.mark = { position, text, previous, count, length };
  }

  addAll(comments: readonly LoggedComment[]): void {
    for (const { position, text } of comments) this.add(position, text);
  }

  returnTo(mark: LogMark): void {
    if (this.retracts) this.mark = mark;
  }

  /** Returns to an earlier mark, and gives what that removed. */
  takeSince(mark: LogMark): LoggedComment[] {
    if (!this.retracts) return [];
    const taken = commentsBetween(mark, this.mark);
    this.mark = mark;
    return taken;
  }
}

/** The comments after `start` up to `end`, oldest first. */
export function commentsBetween(start: LogMark, end: LogMark): LoggedComment[] {
  const comments: LoggedComment[] = [];
  for (let entry = end; entry && entry !== start; entry = entry.previous) comments.push(entry);
  return comments.reverse();
}
