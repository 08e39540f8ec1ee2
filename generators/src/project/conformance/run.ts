import { ProjectError } from "../../project-error.js";
import { isAnswer, listDifferences, shorten } from "./answers.js";
import { parseJson, readConformanceFiles } from "./file.js";
import { Port } from "./port.js";
import { listTrials, type Trial } from "./trials.js";

/** What {@link runConformance} tests, and with which cases. */
export interface ConformanceOptions {
  /** A conformance file, or a folder of them. */
  readonly cases: string;
  /** The program to test, then its arguments. No shell reads them. */
  readonly command: readonly string[];
  /** Where `cases` starts from and the program runs. The default is the working folder. */
  readonly cwd?: string | undefined;
  /** How long to wait for each answer, and for the program to end. The default is 30. */
  readonly timeoutSeconds?: number | undefined;
  /** Gets what the program writes to standard error. */
  readonly onLog?: ((text: string) => void) | undefined;
}

/** A case that a port answered wrongly. */
export interface ConformanceFailure {
  /** The credential's id. */
  readonly type: string;
  readonly about: string;
  /** What is wrong with the answer, in words. */
  readonly differences: readonly string[];
  /** The line that the port was sent. */
  readonly request: string;
  readonly expected: unknown;
  readonly answer: unknown;
}

/** What {@link runConformance} found. */
export interface ConformanceResult {
  readonly conforms: boolean;
  /** How many cases were run. */
  readonly total: number;
  readonly failures: readonly ConformanceFailure[];
}

/** A timer takes no longer delay than about 24 days. */
const LONGEST_WAIT = 2_000_000;

/**
 * Feeds conformance cases to a program as JSON Lines, and compares its answers with the expected ones.
 *
 * @throws {@link ProjectError} when the cases cannot be read, or the program cannot be started, ends early, stalls or
 * prints anything but answers.
 *
 * @example
 * ```ts
 * const { conforms, failures } = await runConformance({ cases: "out/schemas", command: ["./port"] });
 * ```
 */
export async function runConformance(options: ConformanceOptions): Promise<ConformanceResult> {
  const { cases, command, cwd = process.cwd(), timeoutSeconds = 30, onLog = () => {} } = options;
  if (!command[0]) throw new ProjectError("Name the command to test.");
  if (!(timeoutSeconds > 0)) throw new ProjectError("The time limit must be a number of seconds above 0.");
  const trials = (await readConformanceFiles(cwd, cases)).flatMap(listTrials);
  if (trials.length === 0) throw new ProjectError(`${cases} holds no case.`);

  const port = await Port.start(command, cwd, writeRequests(trials), onLog);
  try {
    const failures = await judgeAnswers(port, trials, Math.min(timeoutSeconds, LONGEST_WAIT));
    return { conforms: failures.length === 0, total: trials.length, failures };
  } finally {
    port.stop();
  }
}

function* writeRequests(trials: readonly Trial[]): Generator<string> {
  for (const trial of trials) yield `${trial.writeRequest()}\n`;
}

async function judgeAnswers(
  port: Port,
  trials: readonly Trial[],
  seconds: number,
): Promise<ConformanceFailure[]> {
  const failures: ConformanceFailure[] = [];
  for (const [index, { type, about, expected, writeRequest }] of trials.entries()) {
    const where = `case ${index + 1} of ${trials.length} (${type}: ${about})`;
    const event = await port.next(seconds);
    if ("ending" in event)
      throw new ProjectError(`The command ${event.ending}, and gave no answer to ${where}.`);
    const answer = parseJson(event.line);
    if (!isAnswer(answer, expected)) {
      const shape =
        "view" in expected ? "{ view }" : "{ valid, errors, warnings }, with { code, path } for each finding";
      throw new ProjectError(
        `The answer to ${where} must be one line of JSON: ${shape}. Logs belong on standard error.\n` +
          `The command printed: ${shorten(event.line)}`,
      );
    }
    const differences = listDifferences(answer, expected);
    if (differences.length > 0)
      failures.push({ type, about, differences, request: writeRequest(), expected, answer });
  }
  const last = await port.next(seconds);
  if ("line" in last)
    throw new ProjectError(`After its last answer, the command printed: ${shorten(last.line)}`);
  if (!last.isClean)
    throw new ProjectError(
      `After its last answer, the command ${last.ending}. It must exit with 0 when its input ends.`,
    );
  return failures;
}
