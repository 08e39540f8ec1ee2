import { quoted } from "../../load/diagnostics.js";
import { type Credential, concrete, listForms, type Rule } from "../../plan/index.js";
import { listRuleLeaves } from "../leaves.js";
import { listPlaces } from "../places.js";
import type { Remark } from "./remark.js";

/** The words that authors write for a test of presence, and whether each asks for a value. */
const KEYWORDS: ReadonlyMap<unknown, boolean> = new Map([
  ["required", true],
  ["present", true],
  ["exists", true],
  ["absent", false],
  ["forbidden", false],
]);

/** Reports a test such as `email: required`, which compares the field with that text. */
export function lintKeywords(credential: Credential): Remark[] {
  return listPlaces(credential.type).flatMap(({ type }) => {
    const object = concrete(type);
    return object.kind === "object" ? object.rules.flatMap(lintRule) : [];
  });
}

function lintRule(rule: Rule): Remark[] {
  return listRuleLeaves(rule).flatMap((leaf): Remark[] => {
    if (leaf.kind !== "value" || leaf.test.operator !== "in" || leaf.path.length === 0) return [];
    const [word, ...others] = leaf.test.values;
    const present = KEYWORDS.get(word);
    const isListed = listForms(leaf.type).some(
      (form) => form.kind === "enum" && form.values.some(({ value }) => value === word),
    );
    if (present === undefined || others.length > 0 || isListed) return [];
    const name = leaf.path.join(".");
    const message = `The rule ${quoted(rule.id)} compares ${name} with the text "${word}". To test whether it has a value, write ${name}: { present: ${present} }. If you mean the text, write { matches: "^${word}$" }.`;
    return [{ code: "keyword-as-text", severity: "warning", message, at: rule.location }];
  });
}
