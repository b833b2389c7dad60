import type { Datum } from '../../evaluate/values.ts';
import type { Dictionary, Variables } from '../../evaluate/variables.ts';
import type { Slot } from '../../syntax/tree.ts';

/** A game that changes more is left to the evaluator, which keeps no journal. */
const MOST_CHANGES = 100_000;

/** The scan's changes to the evaluator's persistent variables, which are taken back if it gives the game up. */
export class Journal {
  readonly variables: Variables;
  private readonly currentGame: () => number;
  private game = -1;
  private undos: (() => void)[] = [];
  /** By slot: the value of `games` when its old value was last noted. */
  private readonly noted: number[];
  private games = 0;

  constructor(variables: Variables, currentGame: () => number) {
    this.variables = variables;
    this.currentGame = currentGame;
    this.noted = variables.values.map(() => -1);
  }

  /** Whether the game must be given up before it does more. */
  get isOverfull(): boolean {
    return this.undos.length > MOST_CHANGES || this.variables.excess() !== undefined;
  }

  assign(slot: Slot, value: Datum): void {
    const { values } = this.variables;
    this.follow();
    if (this.noted[slot] !== this.games) this.noteValue(slot);
    values[slot] = value;
  }

  /** Without a value, it removes the entry. */
  write(dictionary: Dictionary, key: Datum, value?: Datum): undefined {
    const put = (held?: Datum): void => (held === undefined ? dictionary.delete(key) : dictionary.set(key, held));
    const old = dictionary.get(key);
    this.follow();
    this.undos.push(() => put(old));
    put(value);
  }

  clear(dictionary: Dictionary): undefined {
    this.follow();
    this.undos.push(dictionary.clear());
  }

  takeBackGame(): void {
    this.follow();
    for (const undo of this.undos.reverse()) undo();
    this.keep();
  }

  /** Makes the changes so far final. */
  keep(): void {
    this.undos = [];
    this.games++;
  }

  private noteValue(slot: Slot): void {
    const { values } = this.variables;
    const old = values[slot];
    this.undos.push(() => (values[slot] = old));
    this.noted[slot] = this.games;
  }

  /** Only the present game can be taken back. */
  private follow(): void {
    if (this.game === this.currentGame()) return;
    this.game = this.currentGame();
    this.keep();
  }
}
