/** Lets tasks run one at a time, in the order in which they ask. */
export class Turns {
  #last: Promise<void> = Promise.resolve();

  /** Waits for a turn, and gives the function that ends it. */
  async take(): Promise<() => void> {
    const previous = this.#last;
    let end!: () => void;
    this.#last = new Promise((resolve) => {
      end = resolve;
    });
    await previous;
    return end;
  }

  async run<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const end = await this.take();
    try {
      return await task();
    } finally {
      end();
    }
  }
}
