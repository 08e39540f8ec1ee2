import { runConformance } from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { EXIT, type ExitCode } from "../exit.js";
import { count, formatAmount, formatJson } from "../output/output.js";

interface Options {
  readonly timeout?: number;
  readonly json?: boolean;
}

/** One mistake in a port can fail hundreds of cases. */
const MOST_FAILURES = 20;
const MOST_DIFFERENCES = 5;

export default async function conformanceCommand(
  { cwd, stdout, stderr }: Context,
  cases: string,
  command: readonly string[],
  { timeout, json }: Options,
): Promise<ExitCode> {
  const onLog = (text: string): void => {
    // A log that cannot be shown is no reason to stop the test.
    stderr.write(text.split(/\r?\n/).map(printable).join("\n")).catch(() => {});
  };
  const { conforms, total, failures } = await runConformance({
    cwd,
    cases,
    command,
    timeoutSeconds: timeout,
    onLog,
  });

  if (json) {
    await stdout.line(formatJson({ conforms, total, failures }));
  } else {
    for (const { type, about, differences } of failures.slice(0, MOST_FAILURES)) {
      const more = differences.length - MOST_DIFFERENCES;
      const lines = [...differences.slice(0, MOST_DIFFERENCES), ...(more > 0 ? [`and ${more} more`] : [])];
      await stdout.line([`${type}: ${about}`, ...lines].map(printable).join("\n  "));
    }
    if (failures.length > MOST_FAILURES)
      await stdout.line(
        `These are the first ${MOST_FAILURES} failures. --json gives all, with their requests.`,
      );
    const [passed, failed] = [total - failures.length, failures.length].map(formatAmount);
    await stdout.line(`Ran ${count(total, "case")}: ${passed} passed, ${failed} failed.`);
  }
  return conforms ? EXIT.success : EXIT.finding;
}
