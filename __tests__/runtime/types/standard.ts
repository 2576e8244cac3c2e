// What only standard decorators allow.
import { Audit } from './usage.js';

export class Vault {
  @Audit @Audit() #open(): void {}
  @Audit @Audit() accessor #code = 1;
  use(): number {
    this.#open();
    return this.#code;
  }
}

export const Anonymous = @Audit class {};
