import type { Context } from "../context.js";

const INTERVAL_MS = 200;
const ERASE_LINE = "\r\u001b[K";

/** A status line on a terminal, for work that lasts long enough to need one. */
export class Progress {
  readonly #context: Context;
  #drawnAt: number;
  #visible = false;

  constructor(context: Context) {
    this.#context = context;
    this.#drawnAt = context.now().getTime();
  }

  async update(status: () => string): Promise<void> {
    if (!this.#context.stderr.isTerminal) return;
    const time = this.#context.now().getTime();
    if (time - this.#drawnAt < INTERVAL_MS) return;
    this.#drawnAt = time;
    this.#visible = true;
    await this.#context.stderr.write(ERASE_LINE + status());
  }

  /** Erases the status line. Call this before anything else is written to the terminal. */
  async clear(): Promise<void> {
    if (!this.#visible) return;
    this.#visible = false;
    await this.#context.stderr.write(ERASE_LINE);
  }
}
