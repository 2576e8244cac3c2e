/** Knows when advice is running, so that advice which calls an advised member does not advise itself without end. */
export class Reentry {
  active = false;

  run<Result>(advice: () => Result): Result {
    const outer = this.active;
    this.active = true;
    try {
      return advice();
    } finally {
      this.active = outer;
    }
  }
}
