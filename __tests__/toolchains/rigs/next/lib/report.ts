/** Prints a line that stands out among Next's own, on the server or in the browser. */
export function report(line: string): void {
  console.log(`[shop] ${line}`);
}
