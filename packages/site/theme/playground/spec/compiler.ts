import url from "virtual:beltic/compiler";
import type { Answers, Question, Reply } from "../../../dist/worker/messages.js";

const LIMIT_IN_SECONDS = 60;

/** The compiler's worker. It starts with the first question, and takes one at a time. */
export class Compiler {
  #worker: Worker | undefined;

  /** Rejects with a sentence for the reader when the worker fails, or takes too long. */
  ask<Job extends keyof Answers>(job: Job, files: Question["files"]): Promise<Answers[Job]> {
    this.#worker ??= new Worker(url, { type: "module" });
    const worker = this.#worker;
    let timer: ReturnType<typeof setTimeout>;
    return new Promise<Answers[Job]>((resolve, reject) => {
      const fail = (message: string): void => {
        // A worker remembers a module that failed to load, so the next question gets a new one.
        this.stop();
        reject(new Error(message));
      };
      timer = setTimeout(
        fail,
        LIMIT_IN_SECONDS * 1000,
        `The compiler was stopped after ${LIMIT_IN_SECONDS} seconds.`,
      );
      worker.onerror = () => fail("The compiler could not be started. Check your connection.");
      // The worker answers each job with that job's type.
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        "failure" in data ? fail(data.failure) : resolve(data.answer as Answers[Job]);
      worker.postMessage({ job, files } satisfies Question);
    }).finally(() => clearTimeout(timer));
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
