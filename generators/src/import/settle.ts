import { isObject, valueAt } from "@beltic/core/runtime";
import { isMap, isNode, isSeq, LineCounter, parseDocument } from "yaml";
import { lintSources } from "../analyse/lint/index.js";
import type { Diagnostic } from "../load/diagnostics.js";
import { ProjectError } from "../project-error.js";
import type { Conversion, Data } from "./draft.js";
import { printYaml } from "./layout.js";
import { loosenTypes } from "./loosen.js";
import { below, type Origin } from "./report.js";
import { NEVER_FAILS } from "./rules.js";

/** The keys that come from `x-beltic`, and so may name what the vocabulary or the spec lacks. */
const ANNOTATIONS = [
  "assurance",
  "nist",
  "category",
  "mediaType",
  "claims",
  "defaultSubject",
  "envelope",
  "disclose",
  "thresholds",
  "form",
  "uniqueBy",
  "ref",
  "message",
];

/**
 * Prints the text of a spec file, without the rules and annotations that `lint` refuses. Each of those is
 * reported.
 */
export function settled(data: Data, conversion: Conversion): string {
  for (;;) {
    loosenTypes(conversion);
    const yaml = printYaml(data);
    const errors = lintSources([{ path: "imported/v1.yaml", bytes: Buffer.from(yaml) }]).filter(
      ({ severity }) => severity === "error",
    );
    const contradictions = errors.filter(({ code }) => code.startsWith("impossible-"));
    // Two rules can each be the reason why the other never fires, so those go one at a time.
    const idle = errors.find(({ code }) => code === "rule-never-fires");
    const faults = errors.filter(
      (error) => !contradictions.includes(error) && (error.code !== "rule-never-fires" || error === idle),
    );
    if (errors.length === 0) return yaml;

    const lineCounter = new LineCounter();
    const { contents } = parseDocument(yaml, { lineCounter });
    const traceDiagnostic = ({ line, column }: Diagnostic): Step[] =>
      trailTo((lineCounter.lineStarts[line - 1] ?? 0) + column - 1, contents, data);
    if (faults.length === 0) {
      for (const fault of contradictions)
        conversion.report.note(
          findOrigin(traceDiagnostic(fault), conversion),
          `The schema contradicts itself, which lint reports: ${fault.message}`,
        );
      return yaml;
    }
    for (const [fault, trail] of faults.map((fault) => [fault, traceDiagnostic(fault)] as const))
      remove(fault, trail, conversion);
    if (printYaml(data) === yaml)
      throw new ProjectError(`The schema cannot be imported. ${faults[0]?.message}`);
  }
}

interface Step {
  readonly holder: unknown;
  readonly key: string;
  readonly value: unknown;
}

/** Finds the way through the data to what stands at an offset of its text. */
function trailTo(offset: number, node: unknown, holder: unknown): Step[] {
  const startsBy = (part: unknown): boolean => isNode(part) && (part.range?.[0] ?? Infinity) <= offset;
  if (isSeq(node) && Array.isArray(holder)) {
    const index = node.items.findLastIndex(startsBy);
    return [
      { holder, key: String(index), value: holder[index] },
      ...trailTo(offset, node.items[index], holder[index]),
    ];
  }
  const pair = isMap(node) ? node.items.findLast(({ key }) => startsBy(key)) : undefined;
  if (!pair) return [];
  const key = String(pair.key);
  const value = holder instanceof Map ? holder.get(key) : valueAt(holder, key);
  return [{ holder, key, value }, ...trailTo(offset, pair.value, value)];
}

function findOrigin(trail: readonly Step[], { origins }: Conversion): Origin {
  return (
    trail.map(({ value }) => isObject(value) && origins.get(value)).findLast((origin) => origin) || {
      pointer: "",
    }
  );
}

function remove({ code, message }: Diagnostic, trail: readonly Step[], conversion: Conversion): void {
  const { report, origins } = conversion;
  const origin = findOrigin(trail, conversion);
  if (code.endsWith("-example")) {
    Reflect.deleteProperty(Object(trail.at(-1)?.value), "examples");
    report.note(origin, `The examples are left out. ${message}`);
    return;
  }
  const index = trail.findIndex(
    ({ holder, value }) => Array.isArray(holder) && isObject(value) && origins.has(value),
  );
  const [section, rule] = [trail[index - 1], trail[index]];
  if (section && rule && Array.isArray(rule.holder)) {
    if (rule.holder.includes(rule.value)) rule.holder.splice(rule.holder.indexOf(rule.value), 1);
    if (rule.holder.length === 0) Reflect.deleteProperty(Object(section.holder), section.key);
    if (code.startsWith("rule-never-")) report.note(origin, NEVER_FAILS);
    else report.lose(origin, `This is not checked, because the language refuses its rule: ${message}`);
    return;
  }
  const annotation = trail.find(({ holder, key }) => !(holder instanceof Map) && ANNOTATIONS.includes(key));
  if (!annotation) return;
  Reflect.deleteProperty(Object(annotation.holder), annotation.key);
  report[annotation.key === "assurance" ? "lose" : "note"](
    below(origin, "x-beltic", annotation.key),
    `This annotation is left out: ${message}`,
  );
}
