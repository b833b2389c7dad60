import { BLACK, WHITE } from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import type { Square } from '../../chess/square.ts';
import { LineWalker } from '../../openings/line-walker.ts';
import { mayReach } from '../../packed/footprint.ts';
import { fewestMenAt, FOOTPRINT_BYTES, SETUP_BYTES, SETUP_MARK } from '../../packed/layout.ts';
import type { BlockLines } from '../../packed/lines.ts';

const [FEWEST_WHITE, FEWEST_BLACK] = [fewestMenAt(WHITE), fewestMenAt(BLACK)];

/** Finds where main lines first reach one position, giving up on each as soon as it no longer can. */
export class PositionFinder {
  private readonly wanted: LineWalker;
  private readonly enPassant: Square;
  private readonly whiteMen: number;
  private readonly blackMen: number;
  private readonly mayReach: (footprints: DataView, slot: number) => boolean;
  private readonly walker = new LineWalker();
  private readonly isUsualStart: boolean;

  constructor(position: Position) {
    this.wanted = new LineWalker().begin(position);
    this.enPassant = this.wanted.enPassant();
    this.whiteMen = position.ofColor(WHITE).size();
    this.blackMen = position.ofColor(BLACK).size();
    this.mayReach = mayReach(position);
    this.isUsualStart = this.isWanted(this.walker.begin());
  }

  /** Where the move played from the position is in `lines.words`, or the line's end if it ends there. -1 if it is not reached. */
  find(lines: BlockLines, footprints: DataView, slot: number): number {
    const { wanted, walker } = this;
    if (!this.isUsualStart && !this.isCandidate(footprints, slot)) return -1;
    const { words, offsets } = lines;
    const end = offsets[slot + 1];
    let at = offsets[slot];
    if (at < end && words[at] === SETUP_MARK) {
      if (!this.isCandidate(footprints, slot)) return -1;
      at += SETUP_BYTES / 2;
      if (this.isWanted(walker.begin(lines.start(slot)))) return at;
    } else if (this.isUsualStart) return at;
    else walker.begin();
    while (at < end) {
      walker.play(words[at++]);
      if (walker.low === wanted.low && this.isWanted(walker)) return at;
      const lost = (wanted.homePawns & ~walker.homePawns) | (wanted.castling & ~walker.castling);
      if (lost !== 0 || walker.men < wanted.men) break;
    }
    return -1;
  }

  private isCandidate(footprints: DataView, slot: number): boolean {
    const at = slot * FOOTPRINT_BYTES;
    return (
      this.mayReach(footprints, slot) &&
      footprints.getUint8(at + FEWEST_WHITE) <= this.whiteMen &&
      footprints.getUint8(at + FEWEST_BLACK) <= this.blackMen
    );
  }

  private isWanted(walker: LineWalker): boolean {
    const { low, high, turn, castling } = this.wanted;
    if (walker.low !== low || walker.high !== high) return false;
    return walker.turn === turn && walker.castling === castling && walker.enPassant() === this.enPassant;
  }
}
