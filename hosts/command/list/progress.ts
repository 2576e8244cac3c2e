/** A short run shows nothing. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\x1b[K';

/** Calls `action` for each file, and counts them on a terminal. */
export function withProgress(files: string[], action: (filename: string) => void): void {
  const { stderr } = process;
  const isTerminal = stderr.isTTY && process.env.TERM !== 'dumb';
  let nextDraw = QUIET_MS;
  try {
    for (const [index, filename] of files.entries()) {
      if (isTerminal && performance.now() >= nextDraw) {
        // The cursor goes back to the start, so that a warning takes the line's place.
        stderr.write(`${CLEAR_LINE}Reading file ${index + 1} of ${files.length}\r`);
        nextDraw = performance.now() + REDRAW_MS;
      }
      action(filename);
    }
  } finally {
    if (nextDraw > QUIET_MS) stderr.write(CLEAR_LINE);
  }
}
