/** Stands for a library's class, which has no decorators and is not ours to change. */
export class Mailer {
  #sent = 0;

  send(to: string): string {
    return `${++this.#sent} to ${to}`;
  }
}
