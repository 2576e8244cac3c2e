/** A short run shows nothing. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\x1b[K';

/** Counts files on a terminal. */
export class Progress {
  private readonly isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private nextDraw = QUIET_MS;
  private done = 0;

  constructor(private readonly total: number) {}

  advance(files: number): void {
    this.done += files;
    if (!this.isTerminal || performance.now() < this.nextDraw) return;
    // The cursor goes back to the start, so that a warning takes the line's place.
    process.stderr.write(`${CLEAR_LINE}Reading file ${this.done} of ${this.total}\r`);
    this.nextDraw = performance.now() + REDRAW_MS;
  }

  clear(): void {
    if (this.nextDraw > QUIET_MS) process.stderr.write(CLEAR_LINE);
  }
}
