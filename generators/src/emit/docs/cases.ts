import { CASE_CLOCK, type RuleCases } from "../../analyse/conformance.js";
import type { Example } from "../../analyse/finder.js";
import type { Rule } from "../../model/conditions.js";
import { rulesOf } from "../../model/rules.js";
import type { Credential, PlacedRule } from "../../model/spec.js";
import { brief, fieldsRead } from "./excerpt.js";
import { code, lines } from "./markdown.js";

/** Past this many fields, as in an assurance check, a case keeps to those in which the two credentials differ. */
const MOST_FIELDS = 8;

/** The anchor of a rule's cases. It depends on the id alone, so that links to it last. */
export function ruleAnchor({ id }: Rule): string {
  return `rule-${id.replace(/[^\w.-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`)}`;
}

/** What `cases.hbs` reads. */
export function caseSections(credential: Credential, cases: readonly RuleCases[]): object {
  const byRule = new Map(cases.map((each) => [each.rule, each]));
  return {
    clock: CASE_CLOCK.toISOString().replace(".000Z", "Z"),
    cases: rulesOf(credential).map((placed) => {
      const { passing, failing } = byRule.get(placed.rule) ?? {};
      return {
        id: placed.rule.id,
        anchor: ruleAnchor(placed.rule),
        rows: fieldRows(placed, [passing, failing]),
        findings: [passing, failing].map(findingsCell),
      };
    }),
  };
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
