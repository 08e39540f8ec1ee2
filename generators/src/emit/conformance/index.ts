import type { Finding } from "@beltic/core/runtime";
import { CASE_CLOCK, findCases } from "../../analyse/conformance.js";
import type { Example } from "../../analyse/finder.js";
import { findVariants } from "../../analyse/variants/index.js";
import type { LinkedPlan, Rule } from "../../plan/index.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { baseName, printJson } from "../schemas/file.js";
import { printGroups } from "./groups.js";

const NOW = CASE_CLOCK.toISOString().replace(".000Z", "Z");

/** Prints for each credential the cases that a validator in any language can be tested against. */
export function emitConformance({ credentials }: LinkedPlan, context: EmitContext): OutputFile[] {
  return credentials.map((credential) => {
    const path = `${baseName(credential, context)}.conformance.json`;
    const wanted = findCases(credential).flatMap(({ rule, passing, failing }) => [
      { rule, outcome: "passes", example: passing },
      { rule, outcome: "fails", example: failing },
    ]);
    const cases = wanted.flatMap(({ example, ...rest }) => (example ? { ...rest, example } : []));
    const { bases, groups } = findVariants(credential);
    const names = new Map<unknown, string | number>([
      ...cases.map(({ example }, index) => [example.credential, index] as const),
      ...Object.entries(bases).map(([name, base]) => [base, name] as const),
    ]);
    const head = printJson({
      $comment: header(path, credential.location.file, context),
      credential: credential.id,
      version: credential.version,
      cases: cases.map(({ rule, outcome, example }) => writeCase(rule, outcome, example)),
      missing: wanted.flatMap(({ rule, outcome, example }) => (example ? [] : { rule: rule.id, outcome })),
      now: NOW,
      bases,
    });
    const tail = printGroups(groups.map((group) => ({ ...group, from: names.get(group.from) ?? "empty" })));
    return { path, content: `${head.slice(0, -"\n}\n".length)},\n  "groups": ${tail}\n}\n` };
  });
}

function writeCase({ id, ref }: Rule, outcome: string, { credential, result }: Example): object {
  // Messages are left out, since another implementation will word its own.
  const located = (findings: readonly Finding[]): object[] =>
    findings.map(({ code, path, ref }) => ({ code, path, ref }));
  return {
    rule: id,
    ref,
    outcome,
    now: NOW,
    expected: { valid: result.valid, errors: located(result.errors), warnings: located(result.warnings) },
    credential,
  };
}
