import * as messages from "./messages.js";
import { describePlace, pointerTo, type Run } from "./run.js";
import { fill } from "./templates.js";

export interface Rule {
  readonly id: string;
  readonly ref?: string;
  readonly severity: "error" | "warning" | "production";
}

/**
 * Reports a broken rule, unless a value that it read is reported as malformed already, or it is undecided there.
 *
 * @param at A JSON Pointer from the object that the check is inside.
 * @param reads The same, for the values that the verdict rests on. `*` stands for any item of a list.
 */
export function broken(
  run: Run,
  { id, ref, severity }: Rule,
  at: string,
  message: string,
  reads: readonly string[] = [at],
): void {
  const base = pointerTo(run);
  if (run.showing?.doubts(run, id, base + at)) return;
  // The faults inside this object are the latest ones.
  for (let index = run.malformed.length - 1; index >= 0; index--) {
    const path = run.malformed[index] ?? "";
    if (!path.startsWith(`${base}/`)) break;
    if (reads.some((read) => leadsTo(path.slice(base.length), read))) return;
  }
  const isError = run.strict || severity === "error" || (severity === "production" && run.production);
  const finding = {
    code: id,
    path: base + at,
    message: base ? fill(messages.nestedRule, { place: describePlace(run), message }) : message,
  };
  (isError ? run.errors : run.warnings).push(ref === undefined ? finding : { ...finding, ref });
}

function leadsTo(path: string, read: string): boolean {
  const steps = read.split("/");
  return path.split("/").every((step, index) => steps[index] === step || steps[index] === "*");
}
