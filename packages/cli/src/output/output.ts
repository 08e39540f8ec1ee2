import type { Writable } from "node:stream";
import { printable } from "@beltic/generators/source";
import { CommandError, describeFailure } from "../exit.js";

export type OutputStream = Writable & { readonly isTTY?: boolean };

/** Standard output or standard error. Each write resolves when the reader has taken it, so none piles up. */
export class Output {
  readonly #stream: OutputStream;
  #closed = false;

  constructor(stream: OutputStream) {
    this.#stream = stream;
    // A write's callback gets the error too. With no listener, Node would also throw it.
    stream.on("error", () => {});
  }

  get isTerminal(): boolean {
    return this.#stream.isTTY === true;
  }

  /** Whether the reader has gone, as `head` does. What is written from then on is dropped. */
  get closed(): boolean {
    return this.#closed;
  }

  async write(text: string): Promise<void> {
    if (this.#closed || text === "") return;
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      this.#stream.write(text, done),
    );
    if (!error) return;
    this.#closed = true;
    if (error.code !== "EPIPE") throw new CommandError(`Cannot write the output: ${describeFailure(error)}.`);
  }

  line(text: string): Promise<void> {
    return this.write(`${text}\n`);
  }
}

/** Writes JSON that cannot drive a terminal. The escapes that `printable` adds are JSON's own. */
export function formatJson(value: unknown, indent = 0): string {
  return JSON.stringify(value, null, indent).split("\n").map(printable).join("\n");
}

/** Writes a whole number as `1,200`. `toLocaleString` would take 15 ms to load its tables. */
export function formatAmount(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Writes an amount with its noun: `1 file`, `1,200 files`. */
export function count(amount: number, noun: string): string {
  return `${formatAmount(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}
