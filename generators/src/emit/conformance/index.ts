import type { Finding } from "@beltic/core/runtime";
import { CASE_CLOCK, findCases } from "../../analyse/conformance.js";
import type { Example } from "../../analyse/finder.js";
import type { LinkedPlan, Rule } from "../../plan/index.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { baseName, printJson } from "../schemas/file.js";

/** Prints for each credential the cases that a validator in any language can be tested against. */
export function emitConformance({ credentials }: LinkedPlan, context: EmitContext): OutputFile[] {
  return credentials.map((credential) => {
    const path = `${baseName(credential, context)}.conformance.json`;
    const wanted = findCases(credential).flatMap(({ rule, passing, failing }) => [
      { rule, outcome: "passes", example: passing },
      { rule, outcome: "fails", example: failing },
    ]);
    const content = printJson({
      $comment: header(path, credential.location.file, context),
      credential: credential.id,
      version: credential.version,
      cases: wanted.flatMap(({ rule, outcome, example }) =>
        example ? writeCase(rule, outcome, example) : [],
      ),
      missing: wanted.flatMap(({ rule, outcome, example }) => (example ? [] : { rule: rule.id, outcome })),
    });
    return { path, content };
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
    now: CASE_CLOCK.toISOString().replace(".000Z", "Z"),
    expected: { valid: result.valid, errors: located(result.errors), warnings: located(result.warnings) },
    credential,
  };
}
