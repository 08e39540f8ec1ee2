import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { guarded } from "../../project-error.js";

/** An answer is a few findings or one view. A longer line is a program that has run away. */
const LONGEST_LINE = 4 * 1024 * 1024;

/** What a port does next. `ending` follows "The command". */
type Event = { readonly line: string } | { readonly ending: string; readonly isClean?: boolean };

/** A running program that is being tested. */
export class Port {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #events: AsyncGenerator<Event, Event>;

  private constructor(child: ChildProcessWithoutNullStreams) {
    this.#child = child;
    this.#events = readEvents(child, new Promise((done) => child.once("close", done)));
  }

  /** Starts a command with no shell, and feeds it requests as fast as it takes them, so that it may buffer its answers. */
  static async start(
    [program = "", ...args]: readonly string[],
    cwd: string,
    requests: Iterable<string>,
    log: (text: string) => void,
  ): Promise<Port> {
    return guarded("start", program, async () => {
      const child = spawn(program, args, { cwd });
      await once(child, "spawn");
      // A program that stops reading is reported by the answer that it then lacks.
      child.stdin.on("error", () => {});
      Readable.from(requests).pipe(child.stdin);
      child.stderr.setEncoding("utf8").on("data", log);
      return new Port(child);
    });
  }

  /** Waits for the next line of output or for the end of the program, but no longer than so many seconds. */
  async next(seconds: number): Promise<Event> {
    let timer: NodeJS.Timeout | undefined;
    const stall = new Promise<Event>((done) => {
      timer = setTimeout(done, seconds * 1000, { ending: `printed no line for ${seconds} s` });
    });
    try {
      return await Promise.race([this.#events.next().then(({ value }) => value), stall]);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Ends the program. Closing its pipes also lets go of any program that it started. */
  stop(): void {
    this.#child.kill("SIGKILL");
    for (const stream of this.#child.stdio) stream?.destroy();
  }
}

async function* readEvents(
  child: ChildProcessWithoutNullStreams,
  closed: Promise<unknown>,
): AsyncGenerator<Event, Event> {
  let rest = "";
  for await (const chunk of child.stdout.setEncoding("utf8")) {
    const lines = `${rest}${chunk}`.split("\n");
    rest = lines.pop() ?? "";
    // Trimming also takes off a byte-order mark and a carriage return.
    for (const line of lines) if (line.trim()) yield { line: line.trim() };
    if (rest.length > LONGEST_LINE) return { ending: "printed a line of more than 4 MB" };
  }
  if (rest.trim()) yield { line: rest.trim() };
  await closed;
  const { exitCode, signalCode } = child;
  return {
    ending: signalCode ? `was ended by ${signalCode}` : `exited with ${exitCode}`,
    isClean: exitCode === 0,
  };
}
