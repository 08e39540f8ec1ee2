import { CASE_CLOCK, type RuleCases } from "../../analyse/conformance.js";
import type { Example } from "../../analyse/finder.js";
import type { PlacedRule } from "../../plan/index.js";
import { brief, fieldsRead } from "./excerpt.js";
import { code, lines } from "./markdown.js";

/** Past this many fields, as in an assurance check, a case keeps to those in which the two credentials differ. */
const MOST_FIELDS = 8;

/** Builds the table of a rule's passing and failing example. */
export function buildCaseTable(placed: PlacedRule, cases: RuleCases | undefined): object {
  const examples = [cases?.passing, cases?.failing];
  return { rows: fieldRows(placed, examples), findings: examples.map(findingsCell) };
}

function fieldRows(placed: PlacedRule, examples: readonly (Example | undefined)[]): object[] {
  const columns = examples.map((example) => example && fieldsRead(placed, example.credential, CASE_CLOCK));
  const paths = new Set(columns.flatMap((fields) => [...(fields?.keys() ?? [])]));
  const rows = [...paths].map((path) => ({
    path,
    cells: columns.map((fields) => (fields ? valueCell(fields.get(path)) : "")),
  }));
  const differing = rows.filter(({ cells }) => new Set(cells).size > 1);
  return rows.length > MOST_FIELDS && differing.length > 0 ? differing : rows;
}

function valueCell(value: unknown): string {
  return value === undefined ? "absent" : code(brief(value));
}

function findingsCell(example: Example | undefined): string {
  if (!example) return "no such credential was found";
  const findings = (["error", "warning"] as const).flatMap((kind) =>
    example.result[`${kind}s`].map(
      (finding) => `${kind} ${code(finding.code)} at ${finding.path ? code(finding.path) : "the root"}`,
    ),
  );
  return lines(...findings) || "none";
}
